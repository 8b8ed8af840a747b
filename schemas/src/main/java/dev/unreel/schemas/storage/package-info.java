/**
 * What a descriptor says of how records lie in a file. This package only reads and checks it. The
 * connector acts on it, and provides the framings and containers that it can name.
 */
@Internal
@NullMarked
package dev.unreel.schemas.storage;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
