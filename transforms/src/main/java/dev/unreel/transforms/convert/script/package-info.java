/**
 * The language of Multics' {@code test_a}: scripts that build bit strings, convert them, and check
 * the bits or the conditions that come out.
 */
@Internal
@NullMarked
package dev.unreel.transforms.convert.script;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
