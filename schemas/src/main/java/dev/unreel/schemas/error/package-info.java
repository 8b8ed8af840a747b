/**
 * The one form in which every module reports a fault: where, what, what was found, and what to try.
 * It depends on nothing else.
 */
@NullMarked
package dev.unreel.schemas.error;

import org.jspecify.annotations.NullMarked;
