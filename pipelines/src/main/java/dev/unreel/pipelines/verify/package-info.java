/**
 * The verify job: it encodes an input's records again, and compares them with the input and with
 * those in a folder.
 */
@Internal
@NullMarked
package dev.unreel.pipelines.verify;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
