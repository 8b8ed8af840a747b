package dev.unreel.extras.expansion;

import dev.unreel.pipelines.runner.ExpansionHost;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.beam.runners.fnexecution.artifact.ArtifactRetrievalService;
import org.apache.beam.sdk.expansion.service.ExpansionService;
import org.apache.beam.vendor.grpc.v1p69p0.io.grpc.Server;
import org.apache.beam.vendor.grpc.v1p69p0.io.grpc.netty.NettyServerBuilder;

/** Beam's own entry point listens on every interface, and hands out files to whoever asks. */
public final class LoopbackHost implements UnreelPlugin, ExpansionHost {
  @Override
  public List<Provider> providers() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "expansion";
  }

  @Override
  public void serve(int port, IntConsumer listening) throws IOException {
    Server server =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
            .addService(new ExpansionService())
            .addService(new ArtifactRetrievalService())
            .build()
            .start();
    try {
      listening.accept(server.getPort());
      server.awaitTermination();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.shutdownNow();
    }
  }
}
