/**
 * What the option {@code as} makes of a stored value. It says which types a conversion takes and
 * what it gives, and touches no data.
 */
@Internal
@NullMarked
package dev.unreel.schemas.conversion;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
