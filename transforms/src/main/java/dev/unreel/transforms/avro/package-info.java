/** Avro's binary encoding, written straight into a buffer that the caller owns. */
@Internal
@NullMarked
package dev.unreel.transforms.avro;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
