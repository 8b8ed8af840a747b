/**
 * What the command needs of a Beam runner, and the single jar that a cluster takes. Flink and
 * Dataflow are set up by their extras; nothing here names their classes.
 */
@Experimental
@NullMarked
package dev.unreel.pipelines.runner;

import dev.unreel.schemas.api.Experimental;
import org.jspecify.annotations.NullMarked;
