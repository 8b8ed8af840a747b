package dev.unreel.schemas.machine;

import dev.unreel.schemas.machine.charset.CharacterSet;
import java.util.Map;
import java.util.Set;

/**
 * What a computer's data is made of. Sizes are in bits.
 *
 * @param decimal whether its words hold decimal digits, and not binary numbers
 * @param oldRules those that the descriptor asks for; they travel here since every declaration and
 *     type is read for a machine
 */
public record Machine(
    String name,
    int wordBits,
    int byteBits,
    IntegerFormat integers,
    Endian byteOrder,
    CharacterSet charset,
    Map<String, FloatFormat> floats,
    PackedRules packed,
    PliRules pli,
    boolean decimal,
    Set<OldRule> oldRules) {

  /** The same machine with text in another character set. */
  public Machine withCharset(CharacterSet other) {
    return with(other.on(wordBits, byteBits), oldRules);
  }

  public Machine withOldRules(Set<OldRule> rules) {
    return with(charset, rules);
  }

  private Machine with(CharacterSet text, Set<OldRule> rules) {
    return new Machine(
        name, wordBits, byteBits, integers, byteOrder, text, floats, packed, pli, decimal, rules);
  }

  public boolean follows(OldRule rule) {
    return oldRules.contains(rule);
  }
}
