/**
 * Takes raw records to output records and rejects: it sorts them into kinds, filters and decodes
 * them, and gives them the form of their output. Every way of reading goes through it.
 */
@Internal
@NullMarked
package dev.unreel.transforms.output;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
