/**
 * The containers {@code aws} and {@code het}. A block is one or more chunks, each with a header,
 * and HET may compress it.
 */
@Internal
@NullMarked
package dev.unreel.connector.container.aws;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
