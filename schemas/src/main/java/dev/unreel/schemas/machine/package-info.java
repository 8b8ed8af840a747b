/**
 * Machines and their number formats. The built-in ones are data files in the syntax that a
 * descriptor uses for its own, so no code asks which machine it is on.
 */
@Internal
@NullMarked
package dev.unreel.schemas.machine;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
