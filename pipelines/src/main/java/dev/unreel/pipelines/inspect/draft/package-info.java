/**
 * Drafts a descriptor or a copybook for an Avro schema. It reads no records, so lengths and counts
 * that the schema does not show are marked for a person to check.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.draft;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
