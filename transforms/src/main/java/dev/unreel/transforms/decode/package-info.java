/**
 * The record decoder: a layout compiled once into a tree of small readers, one for each kind of
 * structure, with scalar readers at its leaves. It needs no Beam.
 */
@Internal
@NullMarked
package dev.unreel.transforms.decode;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
