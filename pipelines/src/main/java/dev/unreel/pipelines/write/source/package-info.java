/**
 * Reads Avro files, JSON lines and CSV, as programs write them and as people save them. Each is a
 * {@code RecordFileFormat}, and a plug-in adds another as a {@code ReadableFormat}.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.write.source;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
