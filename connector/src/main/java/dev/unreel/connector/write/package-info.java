/**
 * Writes encoded records through the framing, labels, packing and container of a descriptor. It
 * does not use Beam.
 */
@Internal
@NullMarked
package dev.unreel.connector.write;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
