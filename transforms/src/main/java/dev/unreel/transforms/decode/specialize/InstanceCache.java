package dev.unreel.transforms.decode.specialize;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Values that are costly to make, or that must be one object for records that hold them to be
 * equal. When it is full it forgets them all, so that a long-lived process does not grow.
 */
public final class InstanceCache<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final int most;

  public InstanceCache(int most) {
    this.most = most;
  }

  public V get(K key, Function<K, V> make) {
    if (values.size() > most) {
      values.clear();
    }
    return values.computeIfAbsent(key, make);
  }
}
