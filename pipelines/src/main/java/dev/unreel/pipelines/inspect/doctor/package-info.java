/**
 * Finds why a descriptor does not suit an input, by trying changes to it on the first records. It
 * takes its leads from the inspection, and believes only what a trial bears out.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
