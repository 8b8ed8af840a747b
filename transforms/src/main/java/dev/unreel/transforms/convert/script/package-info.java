/**
 * The language of Multics' {@code test_a}: scripts that build bit strings, convert them, and check
 * the bits or the conditions that come out.
 */
@NullMarked
package dev.unreel.transforms.convert.script;

import org.jspecify.annotations.NullMarked;
