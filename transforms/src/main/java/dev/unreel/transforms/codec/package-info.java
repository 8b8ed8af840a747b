/**
 * One codec for each type, between its bits and a generic value. These classes favour plainness
 * over speed: they are the reference that the decoder's fast readers are tested against, and fall
 * back on.
 */
@Internal
@NullMarked
package dev.unreel.transforms.codec;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
