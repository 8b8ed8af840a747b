/** The Avro schema of a layout. This is the only package of the module that touches Avro. */
@Internal
@NullMarked
package dev.unreel.schemas.avro;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
