/** Reads Avro files, JSON lines and CSV, as programs write them and as people save them. */
@Internal
@NullMarked
package dev.unreel.pipelines.write.source;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
