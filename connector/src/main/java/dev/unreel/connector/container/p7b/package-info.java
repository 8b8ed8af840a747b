/**
 * The container {@code p7b}, of seven-track tapes. Each byte is a frame, and its top bit marks the
 * start of a block.
 */
@Internal
@NullMarked
package dev.unreel.connector.container.p7b;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
