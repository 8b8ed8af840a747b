/**
 * An input less its records, from which those records restore it. Two streams of steps undo the
 * scan: one makes data of records, and one makes files of that data. It needs no Beam.
 */
@Internal
@NullMarked
package dev.unreel.connector.skeleton;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
