/**
 * An input's bytes, decompressed if need be; how local files are found; and whether a file has
 * changed since. Nothing here knows what the bytes mean, or touches Beam's file systems.
 */
@Internal
@NullMarked
package dev.unreel.connector.input;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
