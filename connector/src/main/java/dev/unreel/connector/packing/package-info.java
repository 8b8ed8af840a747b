/** Packings turn the bytes of a container's blocks into a machine's words, end to end. */
@Internal
@NullMarked
package dev.unreel.connector.packing;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
