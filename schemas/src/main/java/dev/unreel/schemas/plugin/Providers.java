package dev.unreel.schemas.plugin;

import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.source.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** The providers of one kind, from all the plug-ins that Unreel's own class loader can see. */
public final class Providers<P extends Provider> {
  private static final List<Provider> ALL =
      ServiceLoader.load(UnreelPlugin.class, UnreelPlugin.class.getClassLoader()).stream()
          .flatMap(plugin -> plugin.get().providers().stream())
          .toList();

  private static final ClassValue<Providers<?>> BY_KIND =
      new ClassValue<>() {
        @Override
        protected Providers<?> computeValue(Class<?> kind) {
          return new Providers<>(kind.asSubclass(Provider.class), ALL);
        }
      };

  private final Map<String, P> byName = new LinkedHashMap<>();

  Providers(Class<P> kind, List<Provider> providers) {
    for (P provider : providers.stream().filter(kind::isInstance).map(kind::cast).toList()) {
      P other = byName.putIfAbsent(Names.key(provider.name()), provider);
      if (other != null && other.getClass() != provider.getClass()) {
        String what =
            "both %s and %s provide '%s'"
                .formatted(other.getClass().getName(), provider.getClass().getName(), other.name());
        throw new IllegalStateException(
            Diagnostic.of(what, "rename one, or take its jar off the class path").toString());
      }
    }
  }

  @SuppressWarnings("unchecked")
  public static <P extends Provider> Providers<P> of(Class<P> kind) {
    return (Providers<P>) BY_KIND.get(kind);
  }

  /** The providers of every kind. */
  public static List<Provider> installed() {
    return ALL;
  }

  /** In the order in which their plug-ins list them. */
  public List<P> all() {
    return List.copyOf(byName.values());
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Letter case does not matter, nor whether a name has hyphens or underscores. */
  public Optional<P> named(String name) {
    return Optional.ofNullable(byName.get(Names.key(name)));
  }
}
