/**
 * Single conversions as people write and read them: words in octal or hexadecimal, typed literals,
 * the parts of a value's bits, and tables of conversions.
 */
@Internal
@NullMarked
package dev.unreel.transforms.convert.workbench;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
