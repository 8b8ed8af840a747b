package dev.unreel.transforms.encode.adapt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A record or group of the source. Its values are null, String, BigDecimal, Long, Float, Double,
 * Boolean, byte[], LocalDate, LocalTime, Instant, List and SourceGroup.
 */
final class SourceGroup {
  /** By the key of their names. */
  final Map<String, Member> members = new LinkedHashMap<>();

  /** Whether it was put together from dotted names, so that it has no null of its own. */
  final boolean flat;

  /** A field, and whether the target has taken it. */
  static final class Member {
    final String name;
    final @Nullable Object value;
    boolean taken;

    Member(String name, @Nullable Object value) {
      this.name = name;
      this.value = value;
    }
  }

  SourceGroup(boolean flat) {
    this.flat = flat;
  }

  /**
   * The one member with this key in the groups inside this one, at any depth; null if there are
   * none or several. Groups with a key in {@code avoided} are not searched.
   */
  @Nullable Member below(String key, Set<String> avoided) {
    List<Member> found = new ArrayList<>();
    collect(key, avoided, found);
    return found.size() == 1 ? found.get(0) : null;
  }

  /** The member at a path of keys, whose first may lie at any depth. Under a null it is null. */
  @Nullable Member at(List<String> path) {
    Member member =
        members.containsKey(path.get(0)) ? members.get(path.get(0)) : below(path.get(0), Set.of());
    for (int i = 1; i < path.size() && member != null && member.value != null; i++) {
      member = member.value instanceof SourceGroup group ? group.members.get(path.get(i)) : null;
    }
    return member;
  }

  /** Gives the path and the value of each elementary field that was not taken, in any element. */
  void forEachUnused(String prefix, BiConsumer<String, @Nullable Object> unused) {
    for (Member member : members.values()) {
      if (member.value instanceof SourceGroup group) {
        group.forEachUnused(prefix + member.name + ".", unused);
      } else if (member.value instanceof List<?> list && hasGroups(list)) {
        String inner = prefix + member.name + ".";
        for (Object element : list) {
          if (element instanceof SourceGroup group) {
            group.forEachUnused(inner, unused);
          }
        }
      } else if (!member.taken) {
        unused.accept(prefix + member.name, member.value);
      }
    }
  }

  private static boolean hasGroups(List<?> elements) {
    return elements.stream().anyMatch(SourceGroup.class::isInstance);
  }

  private void collect(String key, Set<String> avoided, List<Member> found) {
    members.forEach(
        (own, member) -> {
          if (member.value instanceof SourceGroup group && !avoided.contains(own)) {
            Optional.ofNullable(group.members.get(key)).ifPresent(found::add);
            group.collect(key, avoided, found);
          }
        });
  }
}
