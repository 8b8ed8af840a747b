/**
 * The default container, {@code flat}: a plain file. It has no blocks or tape marks, and is read in
 * pieces of any size.
 */
@Internal
@NullMarked
package dev.unreel.connector.container.flat;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
