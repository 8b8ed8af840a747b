package dev.unreel.cli;

import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.Providers;

/** Finds the provider of an extra, which the launcher has put on the class path. */
final class ExtraProviders {
  private ExtraProviders() {}

  static <P extends Provider> P of(String extra, Class<P> kind) throws UnreelException {
    return Providers.of(kind)
        .named(extra)
        .orElseThrow(
            () ->
                new UnreelException(
                    "this needs the extra '" + extra + "', which is not loaded",
                    "set UNREEL_EXTRAS=" + extra));
  }
}
