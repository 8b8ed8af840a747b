package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the type of a listed field, whose size may depend on the record. */
final class FieldTypeParser {
  private static final Pattern SIZED =
      Pattern.compile("(?is)\\s*(char|bit|skip)\\s*\\((.+)\\)\\s*");

  private FieldTypeParser() {}

  static Declaration elementary(String name, Location location, String spelling, Machine machine) {
    Matcher sized = SIZED.matcher(spelling);
    if (!sized.matches() || sized.group(2).matches("(?s)\\s*[-+]?\\d+\\s*(\\).*)?")) {
      return Declaration.elementary(
          name, location, TypeParser.parse(spelling, machine, location), spelling);
    }
    String head = Names.key(sized.group(1));
    String size = sized.group(2).strip();
    Formula count = null;
    if (!size.equals("*")) {
      boolean skip = head.equals("skip");
      count = skip ? Quantity.parse(size, machine, location) : Formula.parse(size, location);
      if (count.constant().isPresent()) {
        String folded = head + "(" + count.constant().getAsLong() + (skip ? " bits)" : ")");
        return Declaration.elementary(
            name, location, TypeParser.parse(folded, machine, location), spelling);
      }
    }
    Type empty =
        switch (head) {
          case "char" -> new TextType(0, machine.charset());
          case "bit" -> new BitType(0);
          default -> new SkipType(0);
        };
    VariableLength length = new VariableLength(count);
    return Declaration.elementary(name, location, empty, spelling)
        .edited(draft -> draft.length = length);
  }
}
