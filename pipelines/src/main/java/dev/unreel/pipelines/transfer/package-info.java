/**
 * The steps of a transfer: plan the ranges, decode each into a sink, and commit. A batch and a
 * watch run them in a pipeline, and a transfer to a stream is a plain loop.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.transfer;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
