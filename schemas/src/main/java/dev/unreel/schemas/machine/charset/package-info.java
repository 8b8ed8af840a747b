/**
 * Character sets as tables from code to Unicode. The built-in ones are rows of {@code
 * charsets.yaml}, in the syntax that a descriptor uses for its own.
 */
@Internal
@NullMarked
package dev.unreel.schemas.machine.charset;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
