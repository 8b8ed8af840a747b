/**
 * Gives an object a class of its own, in which the JIT compiler takes its settings for constants.
 * This package depends on no other.
 */
@NullMarked
package dev.unreel.transforms.specialize;

import org.jspecify.annotations.NullMarked;
