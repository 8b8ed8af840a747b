/** Tar archives, through Commons Compress. A damaged header costs only its own member. */
@Internal
@NullMarked
package dev.unreel.connector.archive.tar;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
