/**
 * The variable formats of ANSI X3.27: {@code ansi-d} and {@code ansi-s}. ASCII digits give the
 * length of each record or segment.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.ansi;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
