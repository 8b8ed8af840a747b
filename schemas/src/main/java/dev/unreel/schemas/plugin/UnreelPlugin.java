package dev.unreel.schemas.plugin;

import java.util.List;

/**
 * The service that adds formats to Unreel. Name its class in {@code
 * META-INF/services/dev.unreel.schemas.plugin.UnreelPlugin}:
 *
 * <pre>{@code
 * public final class AcmePlugin implements UnreelPlugin {
 *   public List<Provider> providers() {
 *     return List.of(new AcmeFraming(), new AcmeSink());
 *   }
 * }
 * }</pre>
 */
public interface UnreelPlugin {
  /** Each implements the interface of its kind, such as that of a framing or a file format. */
  List<Provider> providers();
}
