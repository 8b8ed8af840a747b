/**
 * Reads back, exactly, the folders that {@code read} fills. It also stores the skeletons that
 * {@code --lossless} adds to a folder, and restores the inputs from them.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.lossless;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
