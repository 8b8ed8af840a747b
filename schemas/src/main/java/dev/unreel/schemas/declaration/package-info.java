/**
 * Fields as they were declared, before they have positions: the one form that YAML, COBOL and PL/I
 * are all read into. This package also reads the YAML form.
 */
@Internal
@NullMarked
package dev.unreel.schemas.declaration;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
