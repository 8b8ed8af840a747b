/**
 * Finds why a descriptor does not suit an input, by trying changes to it on the first records. It
 * takes its candidates from the guesses, and advises only a change that a trial confirms.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
