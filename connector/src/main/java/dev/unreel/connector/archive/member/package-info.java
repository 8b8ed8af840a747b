/**
 * Opens archives at any depth, and makes an input of each member that the descriptor chooses. It
 * keeps the account of each archive's own bits, and enforces the limits on depth, count and
 * expansion.
 */
@Internal
@NullMarked
package dev.unreel.connector.archive.member;

import dev.unreel.schemas.api.Internal;
import org.jspecify.annotations.NullMarked;
