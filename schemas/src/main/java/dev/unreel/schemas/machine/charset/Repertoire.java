package dev.unreel.schemas.machine.charset;

import org.jspecify.annotations.Nullable;

/**
 * What the codes of a set mean, however they are stored.
 *
 * @param pairs the double-byte codes of a set with shift codes
 * @param signedZeros the characters for a zero that is punched as plus, and as minus
 */
record Repertoire(
    CharacterSet.Form form, CodeTable table, @Nullable CodeTable pairs, String signedZeros) {
  Repertoire(CharacterSet.Form form, CodeTable table, @Nullable CodeTable pairs) {
    this(form, table, pairs, "{}");
  }
}
