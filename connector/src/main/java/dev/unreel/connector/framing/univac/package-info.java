/**
 * The framing {@code univac}, the System Data Format of the Univac 1100. A control word counts the
 * words of each record, which Univac calls an image.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.univac;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
