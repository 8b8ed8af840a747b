/**
 * Reads and writes the fields that have the option {@code as}, with one class for both directions
 * of a form. Each builds on the readers and writers of stored values, and sees nothing of the
 * record.
 */
@Internal
@NullMarked
package dev.unreel.transforms.form;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
