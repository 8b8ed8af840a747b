/**
 * A skeleton is all of an input but its records, so that the two together restore it. It has two
 * streams of steps: one builds the unpacked data from the records, and one builds the files from
 * that data. This package does not use Beam.
 */
@Internal
@NullMarked
package dev.unreel.connector.skeleton;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
