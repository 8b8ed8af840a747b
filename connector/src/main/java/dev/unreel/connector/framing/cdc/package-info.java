/**
 * The framing {@code cdc-z}, of CDC's zero-byte records. A line ends in a word whose last twelve
 * bits are zero.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.cdc;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
