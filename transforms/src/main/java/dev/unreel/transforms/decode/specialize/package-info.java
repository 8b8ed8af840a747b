/**
 * Gives an object a class of its own, in which the JIT compiler takes its settings for constants.
 * This package depends on no other.
 */
@Internal
@NullMarked
package dev.unreel.transforms.decode.specialize;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
