/**
 * Turns Avro records into bits: a layout is compiled once into a tree of writers. Where fields
 * depend on one another, the result is decoded again and must give the values back. The residue
 * holds whatever bits the values do not.
 */
@Internal
@NullMarked
package dev.unreel.transforms.encode;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
