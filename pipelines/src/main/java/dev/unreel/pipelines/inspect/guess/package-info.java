/**
 * Guesses what an unknown input is: its packing, word, character set, framing and fields. Each
 * guess rests on measured evidence, and is given as keys of a descriptor.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.guess;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
