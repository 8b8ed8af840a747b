/**
 * Divides the blocks of a reel, or of a set of reels, into files by their tape marks and labels.
 * Labels are read before the packing is undone, since they seldom share it with the data.
 */
@Internal
@NullMarked
package dev.unreel.connector.label;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
