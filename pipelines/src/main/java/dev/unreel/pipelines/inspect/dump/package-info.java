/** Shows an input's blocks as numerals, beside their text or their values. It guesses nothing. */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.dump;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
