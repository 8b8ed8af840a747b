/**
 * {@link dev.unreel.schemas.Descriptor} is the entry to this module: it loads a descriptor and
 * gives its Avro schema, and to the other modules its storage and layout. Nothing in the module
 * touches data or Beam.
 */
@NullMarked
package dev.unreel.schemas;

import org.jspecify.annotations.NullMarked;
