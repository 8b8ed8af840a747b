/**
 * The read job, as a Beam pipeline into a folder and as a plain loop into a stream. Both run the
 * same scanner and decoder.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.transfer;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
