/**
 * The framing {@code gcos}, the standard system format of GCOS. A control word of 36 bits starts
 * each block and each record.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.gcos;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
