/**
 * The picture strings of COBOL and PL/I, read into one form, and the usages and dialects that say
 * how a picture is stored. The types that they stand for are made in the {@code type} package.
 */
@Internal
@NullMarked
package dev.unreel.schemas.type.picture;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
