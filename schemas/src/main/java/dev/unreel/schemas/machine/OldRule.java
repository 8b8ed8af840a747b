package dev.unreel.schemas.machine;

import dev.unreel.schemas.source.yaml.Node;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A way of reading or writing that the first release had, and that has since been corrected. A
 * descriptor asks for these by name under {@code old-rules}, and what that release stored is opened
 * under all of them.
 */
public enum OldRule {
  /** COPY and %include take any file of the member's name beside the caller, even a program. */
  BESIDE_FIRST,
  /** The spare digit of Multics' COMP-5 lies where the machine's {@code packed} rules put it. */
  SPARE_DIGIT_LAST,
  /** Multics' COMP-6 and COMP-7 start on any byte. */
  UNALIGNED_BINARY,
  /** In the Micro Focus dialect, the items after a counted table follow its last element. */
  SLIDING_TABLES,
  /** An FD that says nothing of its records' lengths has fixed records. */
  FIXED_FD,
  /** The text of a level 49 pair is all of its room, whatever its length says. */
  WHOLE_VARCHAR,
  /** A VALUE clause plays no part in writing. */
  BLANK_FILLER,
  /** A tape block is cut to whole words before its trailer is taken off. */
  ROUNDED_BLOCKS,
  /** Repeated and stale blocks of a Multics tape are data, and a bootable label is no label. */
  EVERY_MULTICS_BLOCK,
  /** Less than a word after the last record is padding. */
  LOOSE_PADDING;

  /** The key of a descriptor that lists them. */
  public static final String KEY = "old-rules";

  /** The value of that key which stands for every rule. */
  public static final String ALL = "all";

  public static Set<OldRule> read(Node names) {
    return names.items().stream().anyMatch(name -> name.text().equalsIgnoreCase(ALL))
        ? Set.of(values())
        : names.items().stream()
            .map(name -> name.choice(OldRule.class, "old rule"))
            .collect(Collectors.toUnmodifiableSet());
  }
}
