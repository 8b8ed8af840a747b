/** Runs of bits in byte arrays, high bit first. This package depends on no other. */
@Internal
@NullMarked
package dev.unreel.transforms.bits;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
