/**
 * Decodes and encodes single records for programs that do not use Beam. It only joins the decoder
 * and the encoder that the transforms use.
 */
@NullMarked
package dev.unreel.transforms.record;

import org.jspecify.annotations.NullMarked;
