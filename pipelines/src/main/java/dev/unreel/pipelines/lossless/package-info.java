/**
 * The folders that {@code read} fills, read back exactly; what {@code --lossless} keeps in them;
 * and the restoring of an input from one.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.lossless;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
