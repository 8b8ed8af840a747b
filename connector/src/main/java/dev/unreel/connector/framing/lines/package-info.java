/**
 * Records that some characters end: {@code lines} and {@code delimited}. The next such end is a
 * sure boundary after damage.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.lines;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
