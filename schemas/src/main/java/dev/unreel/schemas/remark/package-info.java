/**
 * The things that are counted about values and records without stopping them, and what a descriptor
 * says to do about each. It knows only the descriptor's YAML.
 */
@Internal
@NullMarked
package dev.unreel.schemas.remark;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
