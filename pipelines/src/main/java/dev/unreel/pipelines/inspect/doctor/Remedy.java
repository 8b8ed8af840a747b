package dev.unreel.pipelines.inspect.doctor;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import java.util.List;
import java.util.stream.Stream;

/**
 * A change to a descriptor.
 *
 * @param reasons what it supposes of the input, each in a sentence
 */
public record Remedy(DescriptorKeys keys, List<String> reasons) {
  static final Remedy NONE = new Remedy(DescriptorKeys.NONE, List.of());

  static Remedy of(DescriptorKeys keys, String reason) {
    return new Remedy(keys, List.of(reason));
  }

  Remedy and(Remedy later) {
    return new Remedy(
        keys.with(later.keys), Stream.concat(reasons.stream(), later.reasons.stream()).toList());
  }

  /** A remedy that replaces the whole {@code storage} section, whose other keys may not suit it. */
  Remedy replacingStorage(DescriptorKeys kept) {
    DescriptorKeys rest = keys;
    for (String key : keys.values().keySet()) {
      rest = key.startsWith(DescriptorKeys.STORAGE) ? rest.without(key) : rest;
    }
    return new Remedy(rest.with("storage", kept.with(keys).section()), reasons);
  }
}
