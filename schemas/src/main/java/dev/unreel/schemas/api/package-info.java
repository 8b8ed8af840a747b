/** The mark that tells the library's API from the rest. It depends on nothing. */
@NullMarked
package dev.unreel.schemas.api;

import org.jspecify.annotations.NullMarked;
