/**
 * The one form in which every module reports a fault: where, what, what was found, and what to try.
 * It uses no other package of Unreel.
 */
@NullMarked
package dev.unreel.schemas.error;

import org.jspecify.annotations.NullMarked;
