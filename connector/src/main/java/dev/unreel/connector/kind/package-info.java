/**
 * What a record's place in its file says of it: its kind, its length and its parent. The planning
 * pass follows it too, and decodes only the fields that it depends on.
 */
@Internal
@NullMarked
package dev.unreel.connector.kind;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
