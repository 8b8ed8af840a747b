/**
 * The formats of the files that decoded records are written to. Each turns Avro binary into a
 * stream of bytes, and knows nothing of where the stream goes.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.format;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
