/**
 * Single conversions as people write and read them: words in octal or hexadecimal, typed literals,
 * the parts of a value's bits, and tables of conversions.
 */
@NullMarked
package dev.unreel.transforms.convert.workbench;

import org.jspecify.annotations.NullMarked;
