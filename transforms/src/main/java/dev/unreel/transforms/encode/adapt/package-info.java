/**
 * Feeds the encoder with records that have some other schema, or none. Fields are matched by name,
 * and numbers reach their codec exactly, so that they are rounded once.
 */
@Internal
@NullMarked
package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
