/**
 * Readers that take one value from bits to Avro binary. The fast ones handle only clean values in
 * common types, and hand everything else to the generic reader, which defines the right answer.
 */
@Internal
@NullMarked
package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
