/**
 * The framings that put nothing around a record: {@code fixed}, {@code block} and {@code
 * contiguous}. The descriptor, the block or the fields give its length.
 */
@Internal
@NullMarked
package dev.unreel.connector.framing.bare;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
