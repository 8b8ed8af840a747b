/**
 * Works out a record's kind, length and parent where they depend on the records before it. The
 * planning pass does this too, and decodes only the fields that it needs.
 */
@Internal
@NullMarked
package dev.unreel.connector.kind;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
