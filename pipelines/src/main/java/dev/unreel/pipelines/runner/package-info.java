/**
 * What the command needs of a Beam runner, and the single jar that a cluster takes. Flink and
 * Dataflow are set up by their extras; nothing here names their classes.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.runner;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
