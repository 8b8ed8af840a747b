package dev.unreel.pipelines.modern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that JSON values have had so far, at each depth. */
final class SeenKeys {
  /** Data that is used as keys must not fill the memory. */
  private static final int MOST = 10_000;

  private final Node root = new Node(new HashMap<>());
  private int count;

  private record Node(Map<Object, Node> members) {}

  /** Notes a value's keys, and says whether any was new. */
  boolean add(@Nullable Object value) {
    int before = count;
    add(value, root);
    return count > before;
  }

  private void add(@Nullable Object value, Node node) {
    if (value instanceof List<?> items) {
      items.forEach(item -> add(item, node));
    } else if (value instanceof Map<?, ?> fields) {
      fields.forEach(
          (key, member) -> {
            Node inner = node.members().get(key);
            if (inner == null && count < MOST) {
              count++;
              inner = new Node(new HashMap<>());
              node.members().put(key, inner);
            }
            if (inner != null) {
              add(member, inner);
            }
          });
    }
  }
}
