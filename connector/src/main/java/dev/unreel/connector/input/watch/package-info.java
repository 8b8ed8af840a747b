/**
 * Decides when a file that arrives in a watched folder is whole. It sees only listings and a clock,
 * and opens nothing.
 */
@Internal
@NullMarked
package dev.unreel.connector.input.watch;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
