/**
 * Declarations resolved into fields with bit positions, their names made fit for output and the
 * names in their expressions bound. A layout is all that a decoder or encoder needs.
 */
@Internal
@NullMarked
package dev.unreel.schemas.layout;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
