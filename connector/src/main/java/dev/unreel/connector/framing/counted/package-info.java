/**
 * The framing {@code counted}. A formula over the fields of a prefix, or over the record's own,
 * gives each record's length.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.counted;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
