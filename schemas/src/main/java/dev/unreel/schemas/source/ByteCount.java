package dev.unreel.schemas.source;

import dev.unreel.schemas.api.Experimental;
import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of a file as people write it. {@code MB} is decimal; {@code M} and {@code MiB} are
 * binary.
 */
@Experimental
public final class ByteCount {
  private static final Pattern FORM =
      Pattern.compile("(?i)0*([1-9]\\d{0,17})\\s*(?:b|bytes?|([kmg])(b|ib)?)?");

  private ByteCount() {}

  /** The number of bytes; empty if the text is no size above zero that fits a long. */
  public static OptionalLong parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      return OptionalLong.empty();
    }
    int steps = form.group(2) == null ? 0 : "kmg".indexOf(Names.key(form.group(2))) + 1;
    BigInteger step = BigInteger.valueOf("b".equalsIgnoreCase(form.group(3)) ? 1000 : 1024);
    BigInteger bytes = new BigInteger(form.group(1)).multiply(step.pow(steps));
    return bytes.bitLength() < Long.SIZE
        ? OptionalLong.of(bytes.longValue())
        : OptionalLong.empty();
  }
}
