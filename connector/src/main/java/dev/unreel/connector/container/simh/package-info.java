/**
 * The containers {@code simh} and {@code e11}. Each block lies between two copies of its length.
 */
@Internal
@NullMarked
package dev.unreel.connector.container.simh;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
