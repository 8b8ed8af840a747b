/**
 * Where a transfer puts its records. A sink gives a writer for each range of input, and makes what
 * they wrote visible in one commit. The output folder is one such sink, and plug-ins add others.
 */
@Experimental
@NullMarked
package dev.unreel.pipelines.sink;

import dev.unreel.schemas.api.Experimental;
import org.jspecify.annotations.NullMarked;
