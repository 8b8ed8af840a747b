package dev.unreel.schemas;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.Names;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a descriptor is made from, in a form to store beside data.
 *
 * @param name that of its first file
 * @param files the content of each file that it reads, one character for each byte
 * @param settings pairs of a key and a value, in the order in which they apply
 */
@Internal
public record DescriptorCopy(String name, Map<String, String> files, List<List<String>> settings) {
  private static final List<String> ALL_OLD_RULES = List.of(OldRule.KEY, OldRule.ALL);

  /**
   * Whether this is the other descriptor, perhaps with further settings. Where the files lie does
   * not matter, nor do blank lines, line ends, whole lines of YAML comment and a setting of {@code
   * record.fast-paths}.
   */
  public boolean includes(DescriptorCopy other) {
    return texts().equals(other.texts())
        && other.settings.stream()
            .allMatch(
                one ->
                    settings.contains(one)
                        || Names.match(one.get(0), "record." + RecordSection.FAST_PATHS));
  }

  /** The same, as the first release understood it. */
  public DescriptorCopy underOldRules() {
    return new DescriptorCopy(
        name, files, Stream.concat(settings.stream(), Stream.of(ALL_OLD_RULES)).toList());
  }

  public boolean isUnderOldRules() {
    return settings.contains(ALL_OLD_RULES);
  }

  /** The files' texts. One that is named as an option holds only a path, so its name stands in. */
  private List<String> texts() {
    return files.entrySet().stream()
        .map(file -> file.getKey().startsWith("--") ? file.getKey() : essence(file.getValue()))
        .sorted()
        .toList();
  }

  private static String essence(String text) {
    return text.lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("# "))
        .collect(Collectors.joining("\n"));
  }
}
