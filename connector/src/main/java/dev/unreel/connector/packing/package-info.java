/**
 * Packings turn the bytes of a container's blocks into a machine's words, end to end, and back
 * again. They count the spare bits, and know nothing of labels or records.
 */
@Internal
@NullMarked
package dev.unreel.connector.packing;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
