/**
 * Looks at a bounded part of an input: its files and blocks, and its first records. All reading is
 * done by the connector and the decoder; nothing here guesses.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.sample;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
