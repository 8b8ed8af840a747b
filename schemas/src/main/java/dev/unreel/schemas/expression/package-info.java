/**
 * The expressions and quantities of the descriptor language, as trees. Names in them are bound by
 * the layout package, and they are evaluated against data outside this module.
 */
@Internal
@NullMarked
package dev.unreel.schemas.expression;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
