package dev.unreel.pipelines.inspect.sample;

import dev.unreel.schemas.Descriptor;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keys of a descriptor with their values in YAML, as {@code --set} takes them. They describe no
 * fields, but are enough to find files, blocks and records.
 */
public record DescriptorKeys(Map<String, String> values) {
  public static final DescriptorKeys NONE = new DescriptorKeys(Map.of());
  public static final String STORAGE = "storage.";

  public DescriptorKeys {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Keys under {@code storage}, each followed by its value. */
  public static DescriptorKeys storage(String... pairs) {
    DescriptorKeys keys = NONE;
    for (int i = 0; i < pairs.length; i += 2) {
      keys = keys.with(STORAGE + pairs[i], pairs[i + 1]);
    }
    return keys;
  }

  public static DescriptorKeys storage(Map<String, String> keys) {
    Map<String, String> all = new LinkedHashMap<>();
    keys.forEach((key, value) -> all.put(STORAGE + key, value));
    return new DescriptorKeys(all);
  }

  public DescriptorKeys with(String key, String value) {
    return with(new DescriptorKeys(Map.of(key, value)));
  }

  public DescriptorKeys with(DescriptorKeys later) {
    Map<String, String> all = new LinkedHashMap<>(values);
    all.putAll(later.values);
    return new DescriptorKeys(all);
  }

  public DescriptorKeys without(String key) {
    Map<String, String> rest = new LinkedHashMap<>(values);
    rest.remove(key);
    return new DescriptorKeys(rest);
  }

  /** A copy without any key but these. */
  public DescriptorKeys only(String... wanted) {
    Map<String, String> kept = new LinkedHashMap<>(values);
    kept.keySet().retainAll(List.of(wanted));
    return new DescriptorKeys(kept);
  }

  public @Nullable String get(String key) {
    return values.get(key);
  }

  /** The {@code storage} section, on one line. */
  public String section() {
    return values.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(STORAGE))
        .map(entry -> entry.getKey().substring(STORAGE.length()) + ": " + entry.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** The descriptor that has these keys, and records of one field. */
  public Descriptor descriptor() {
    StringBuilder yaml = new StringBuilder("unreel: 1\n");
    values.forEach(
        (key, value) -> yaml.append(key.startsWith(STORAGE) ? "" : key + ": " + value + "\n"));
    return Descriptor.parse(
        yaml + "storage: " + section() + "\nrecord: {fields: [data: char(*)]}\n");
  }

  /** Another descriptor, changed by these keys. */
  public Descriptor applyTo(Descriptor descriptor) {
    return descriptor.with(values);
  }

  /** The options that set these keys, as a shell takes them. */
  public String options() {
    return values.entrySet().stream()
        .map(entry -> option(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static String option(String key, String value) {
    boolean hasFlag = List.of("machine", "charset", "storage.framing").contains(key);
    String argument = hasFlag ? value : key + "=" + value;
    return (hasFlag ? "--" + key.replace(STORAGE, "") : "--set")
        + " "
        + (argument.matches("[\\w.=-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'");
  }
}
