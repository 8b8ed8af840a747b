/**
 * The framing {@code fortran}, of unformatted sequential files. Each record lies between two copies
 * of its length.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.fortran;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
