/**
 * Writes the fields and the kinds of record of a descriptor as text, in the words of a descriptor.
 * It reads no data.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.inspect.layout;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
