/** Drafts a descriptor or a copybook for an Avro schema. */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.draft;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
