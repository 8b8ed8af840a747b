/**
 * Reads COBOL data descriptions into declarations; {@link
 * dev.unreel.schemas.language.cobol.Copybook} is the entry. Source passes through the stages of a
 * compiler: margins and comments, COPY and REPLACING, tokens, entries, the tree of levels, and
 * storage.
 */
@Internal
@NullMarked
package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
