/**
 * The job that writes one legacy file or set of reels. Pieces of a source are encoded in parallel,
 * and then put together in order and read back.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.write;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
