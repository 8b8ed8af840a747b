package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.picture.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One data description entry: its clauses, and the entries that stand under it. */
final class DataEntry {
  static final int RENAMES = 66;
  static final int INDEPENDENT = 77;
  static final int CONDITION = 88;

  final int level;
  final Location location;

  /** Empty for filler. */
  String name = "";

  String picture = "";
  @Nullable Usage usage;
  @Nullable Sign sign;
  boolean separate;
  boolean unsigned;
  boolean blankWhenZero;
  boolean justified;
  boolean synchronize;
  int byteLength;
  @Nullable String redefines;
  @Nullable Table table;

  /** The values of a condition; for any other entry, the literals that its VALUE joins with &. */
  final List<Range> values = new ArrayList<>();

  /** The first item that a level 66 renames, and the last if it is another. */
  final List<List<String>> renames = new ArrayList<>();

  final List<DataEntry> members = new ArrayList<>();
  final List<DataEntry> conditions = new ArrayList<>();
  final List<DataEntry> aliases = new ArrayList<>();

  /** An OCCURS clause; {@code counter} is a qualified name, outermost first, or is empty. */
  record Table(OptionalLong most, List<String> counter) {}

  /** A literal or figurative constant; {@code repeated} if ALL stands before it. */
  record Literal(CobolToken token, boolean repeated) {}

  /** One value of a VALUE clause, or those from one through another. */
  record Range(Literal first, Literal last) {}

  DataEntry(int level, Location location) {
    this.level = level;
    this.location = location;
  }

  /** Whether it has OCCURS DEPENDING ON. */
  boolean isCounted() {
    return table != null && !table.counter().isEmpty();
  }

  /** Its name in a message. */
  String title() {
    return name.isEmpty() ? "FILLER" : name;
  }

  DescriptorException error(String problem, String hint) {
    return new DescriptorException(location, title() + " " + problem, hint);
  }
}
