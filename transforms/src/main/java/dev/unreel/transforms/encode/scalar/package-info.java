/**
 * Writes single values from Avro binary into bits: the inverse of {@code decode.scalar}. Each quick
 * writer leaves whatever is unusual to the generic one, which goes through a codec.
 */
@Internal
@NullMarked
package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
