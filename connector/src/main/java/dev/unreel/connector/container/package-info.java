/**
 * Containers cut an input's bytes into blocks and tape marks. A reader of one can start at the
 * offset of any block that it gave before.
 */
@Internal
@NullMarked
package dev.unreel.connector.container;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
