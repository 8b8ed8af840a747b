package dev.unreel.schemas.storage;

import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What stands before and after the data of a reel, a file, a block or a record. */
public record Margins(Margin header, Margin trailer) {
  private static final Pattern COUNTED = Pattern.compile("(?i)(\\d{1,3})\\s*(block|file)s?");

  /** A header or trailer. It is counted in one unit, and the others are 0. */
  public record Margin(int files, int blocks, long bits) {
    public static final Margin NONE = new Margin(0, 0, 0);
  }

  /** What a margin may be counted in. */
  enum Unit {
    FILES,
    BLOCKS,
    BITS
  }

  /** The bits of the two together. */
  public long bits() {
    return header.bits() + trailer.bits();
  }

  /** Reads the keys {@code header} and {@code trailer} that have this prefix. */
  static Margins read(Mapping keys, String prefix, Machine machine, Unit... units) {
    Function<String, Margin> side =
        key ->
            keys.get(prefix + key)
                .map(n -> bounded(margin(n, machine, units), prefix + key, n))
                .orElse(Margin.NONE);
    return new Margins(side.apply("header"), side.apply("trailer"));
  }

  private static Margin margin(Node node, Machine machine, Unit... units) {
    Matcher counted = COUNTED.matcher(node.text().strip());
    Unit unit =
        !counted.matches()
            ? Unit.BITS
            : Names.match(counted.group(2), "file") ? Unit.FILES : Unit.BLOCKS;
    if (!List.of(units).contains(unit)) {
      throw node.error(
          "'" + node.text() + "' is not allowed here",
          Arrays.stream(units)
              .map(one -> one == Unit.BITS ? "'10 bytes'" : "'2 " + Names.key(one.name()) + "'")
              .collect(Collectors.joining(" or ", "write it as in ", "")));
    }
    return switch (unit) {
      case FILES -> new Margin(Integer.parseInt(counted.group(1)), 0, 0);
      case BLOCKS -> new Margin(0, Integer.parseInt(counted.group(1)), 0);
      case BITS -> new Margin(0, 0, Quantity.constant(node.text(), machine, node.location()));
    };
  }

  /** A file's header is passed as it is read; any other margin is held in memory. */
  private static Margin bounded(Margin margin, String key, Node node) {
    if (margin.bits() > Layout.LARGEST_RECORD && !key.equals("header")) {
      throw node.error("'" + key + "' may have at most 64 MiB", "check its size and unit");
    }
    return margin;
  }
}
