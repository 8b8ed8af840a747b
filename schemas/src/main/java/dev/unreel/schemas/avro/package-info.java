/**
 * The Avro schema of a layout, and the one walk over an Avro schema that every output, row type and
 * check is built on. It reads layouts and types, and knows nothing of data.
 */
@Internal
@NullMarked
package dev.unreel.schemas.avro;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
