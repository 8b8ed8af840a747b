package dev.unreel.schemas.plugin;

import java.util.List;

/**
 * One format. Each kind of format has an interface that extends this one. A provider is made once
 * in each process and shared by all threads; what travels to a worker is its name.
 */
public interface Provider {
  /** The name by which a descriptor or an option asks for it: small letters, digits and hyphens. */
  String name();

  /** The keys of a descriptor that it reads, beside those that all of its kind have. */
  default List<String> keys() {
    return List.of();
  }

  /**
   * The key of a descriptor whose value names it, such as {@code storage.framing}; or empty if
   * there is none. The interface of each kind says this. The JSON Schema of descriptors offers the
   * provider's name there, and allows its {@link #keys} beside it.
   */
  default String chosenBy() {
    return "";
  }
}
