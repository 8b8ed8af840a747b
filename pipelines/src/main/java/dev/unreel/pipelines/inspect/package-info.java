/**
 * What {@code Inspect} finds out about an input, as typed results and as text. The packages below
 * this one do the sampling, the guessing and the diagnosis.
 */
@NullMarked
package dev.unreel.pipelines.inspect;

import org.jspecify.annotations.NullMarked;
