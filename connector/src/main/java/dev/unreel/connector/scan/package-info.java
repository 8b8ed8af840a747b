/**
 * Joins the stages into one scan of an input, and cuts that scan into ranges that workers can
 * repeat exactly. It needs no Beam.
 */
@Internal
@NullMarked
package dev.unreel.connector.scan;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
