/**
 * Reads, passes and writes Avro's binary encoding in buffers that the caller owns. It knows Avro
 * schemas, and nothing of layouts.
 */
@Internal
@NullMarked
package dev.unreel.transforms.avro;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
