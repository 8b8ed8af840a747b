/**
 * An input's bytes, decompressed if need be. Nothing here knows what the bytes mean, or which file
 * system holds them.
 */
@Internal
@NullMarked
package dev.unreel.connector.input;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
