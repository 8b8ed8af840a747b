/**
 * Reads PL/I include files and programs into declarations. Source becomes tokens, tokens become
 * items as they were written, the picked items are resolved to their types and extents, and a
 * compiler's structure mapping lays them out.
 */
@Internal
@NullMarked
package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
