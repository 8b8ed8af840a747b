package dev.unreel.schemas.storage;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.ByteCount;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The keys under {@code storage} that only writing uses.
 *
 * @param blockSize the most bits of data in a block; 0 for the framing's usual size
 * @param reelSize the most bytes in the image of one reel; 0 for no limit
 * @param volumes the names of the first reels
 * @param dataSets the names of the first files
 * @param created the date in the labels; null for the day of writing
 * @param trimsBlanks whether trailing blanks are left out where reading restores them
 * @param location of the section, for messages
 */
public record WriteSettings(
    long blockSize,
    long reelSize,
    List<String> volumes,
    List<String> dataSets,
    String owner,
    @Nullable LocalDate created,
    boolean trimsBlanks,
    Location location) {
  static final List<String> KEYS =
      List.of("block-size", "reel-size", "volume", "data-set", "owner", "created", "trim-blanks");

  /** The characters that every code of a label has. */
  private static final Pattern LABEL_TEXT = Pattern.compile("[ -Z_a-z]+");

  static WriteSettings read(Mapping keys, Machine machine) {
    return new WriteSettings(
        Framing.size(keys, "block-size", machine),
        keys.get("reel-size").map(WriteSettings::fileSize).orElse(0L),
        names(keys, "volume"),
        names(keys, "data-set"),
        keys.get("owner").map(WriteSettings::name).orElse(""),
        keys.get("created").map(WriteSettings::date).orElse(null),
        keys.get("trim-blanks").map(Node::flag).orElse(false),
        keys.location());
  }

  /** The error for storage that can be read, but not written as it is described. */
  public DescriptorException error(String problem, String hint) {
    return new DescriptorException(location, problem, hint);
  }

  private static long fileSize(Node node) {
    return ByteCount.parse(node.text())
        .orElseThrow(
            () ->
                node.error(
                    "'" + node.text() + "' is not the size of a reel",
                    "write it as in '50000 bytes', '170 MB' or '2 GiB'"));
  }

  /** Whether a name can stand in a label of any code. */
  public static boolean fitsLabel(String name) {
    return LABEL_TEXT.matcher(name).matches();
  }

  private static List<String> names(Mapping keys, String key) {
    return keys.get(key).map(Node::items).orElse(List.of()).stream()
        .map(WriteSettings::name)
        .toList();
  }

  private static String name(Node node) {
    String name = node.text().strip();
    if (!fitsLabel(name)) {
      throw node.error(
          "a label cannot hold '" + name + "'", "use plain letters, digits and punctuation");
    }
    return name;
  }

  private static LocalDate date(Node node) {
    try {
      LocalDate date = LocalDate.parse(node.text().strip());
      if (date.getYear() >= 1900 && date.getYear() < 3000) {
        return date;
      }
    } catch (DateTimeParseException e) {
      throw node.error("'" + node.text() + "' is not a date", "write it as in 1978-01-21");
    }
    throw node.error("a label cannot hold this date", "give one from 1900 to 2999");
  }
}
