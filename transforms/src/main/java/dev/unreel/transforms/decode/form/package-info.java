/**
 * Readers for the fields whose output is not just their type's: strings of any length, and what
 * {@code as} and {@code trim} ask for. They see a run of bits, and nothing of the record.
 */
@Internal
@NullMarked
package dev.unreel.transforms.decode.form;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
