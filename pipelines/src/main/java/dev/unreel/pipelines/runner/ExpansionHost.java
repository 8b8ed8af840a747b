package dev.unreel.pipelines.runner;

import dev.unreel.schemas.plugin.Provider;
import java.io.IOException;
import java.util.function.IntConsumer;

/** Serves the connector's schema transforms to Beam's other languages. */
public interface ExpansionHost extends Provider {
  /** Listens on loopback, tells which port it got, and returns when its thread is interrupted. */
  void serve(int port, IntConsumer listening) throws IOException;
}
