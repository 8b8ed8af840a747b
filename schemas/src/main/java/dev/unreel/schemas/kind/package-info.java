/**
 * What a descriptor says of records beyond their fields: their kinds, the order in which those
 * come, and what output each gives. This package only reads and checks it.
 */
@Internal
@NullMarked
package dev.unreel.schemas.kind;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
