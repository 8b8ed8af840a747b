/**
 * What a descriptor says of how records lie in a file. The connector acts on it; this package only
 * reads and checks it.
 */
@Internal
@NullMarked
package dev.unreel.schemas.storage;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
