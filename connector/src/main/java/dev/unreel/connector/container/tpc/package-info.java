/**
 * The container {@code tpc}. Its images are known only by their extension, since almost any bytes
 * pass for one.
 */
@Internal
@NullMarked
package dev.unreel.connector.container.tpc;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
