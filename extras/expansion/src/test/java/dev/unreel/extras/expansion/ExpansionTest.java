package dev.unreel.extras.expansion;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.is;

import dev.unreel.pipelines.runner.ExpansionHost;
import dev.unreel.schemas.plugin.Providers;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.beam.model.expansion.v1.ExpansionApi;
import org.apache.beam.model.expansion.v1.ExpansionServiceGrpc;
import org.apache.beam.model.pipeline.v1.ExternalTransforms;
import org.apache.beam.model.pipeline.v1.RunnerApi;
import org.apache.beam.model.pipeline.v1.SchemaApi;
import org.apache.beam.sdk.coders.RowCoder;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.schemas.SchemaTranslation;
import org.apache.beam.sdk.util.CoderUtils;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.vendor.grpc.v1p69p0.com.google.protobuf.ByteString;
import org.apache.beam.vendor.grpc.v1p69p0.io.grpc.ManagedChannel;
import org.apache.beam.vendor.grpc.v1p69p0.io.grpc.netty.NettyChannelBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Asks a real service what a Python pipeline would. */
@Timeout(120)
class ExpansionTest {
  private static final String READ = "beam:schematransform:dev.unreel:read:v1";

  private Thread server;
  private ManagedChannel channel;
  private ExpansionServiceGrpc.ExpansionServiceBlockingStub service;

  @BeforeEach
  void start() {
    CompletableFuture<Integer> port = new CompletableFuture<>();
    server =
        new Thread(
            () -> {
              try {
                Providers.of(ExpansionHost.class)
                    .named("expansion")
                    .orElseThrow()
                    .serve(0, port::complete);
              } catch (IOException | RuntimeException e) {
                port.completeExceptionally(e);
              }
            });
    server.start();
    channel =
        NettyChannelBuilder.forAddress("127.0.0.1", port.join())
            .proxyDetector(address -> null)
            .usePlaintext()
            .build();
    service = ExpansionServiceGrpc.newBlockingStub(channel);
  }

  @AfterEach
  void stop() throws InterruptedException {
    channel.shutdownNow();
    server.interrupt();
    server.join();
  }

  @Test
  void allFourAreDiscovered() {
    assertThat(
        configurations().keySet(),
        hasItems(
            READ,
            READ.replace("read", "write"),
            READ.replace("read", "decode"),
            READ.replace("read", "encode")));
  }

  @Test
  void aReadExpandsToRowsThatAnyLanguageCanDecode() throws IOException {
    ExpansionApi.ExpansionResponse response =
        read("record: {fields: [id: int(16), name: char(8)]}");

    assertThat(response.getError(), is(""));
    RunnerApi.Components parts = response.getComponents();
    RunnerApi.FunctionSpec coder =
        parts
            .getCodersOrThrow(
                parts
                    .getPcollectionsOrThrow(response.getTransform().getOutputsOrThrow("output"))
                    .getCoderId())
            .getSpec();
    assertThat(coder.getUrn(), is("beam:coder:row:v1"));
    assertThat(
        SchemaTranslation.schemaFromProto(SchemaApi.Schema.parseFrom(coder.getPayload()))
            .getFields(),
        is(Schema.builder().addInt32Field("id").addStringField("name").build().getFields()));
  }

  @Test
  void aWrongDescriptorComesBackInWords() throws IOException {
    assertThat(read("record: {feilds: []}").getError(), containsString("feilds"));
  }

  private Map<String, ExpansionApi.SchemaTransformConfig> configurations() {
    return service
        .discoverSchemaTransform(ExpansionApi.DiscoverSchemaTransformRequest.getDefaultInstance())
        .getSchemaTransformConfigsMap();
  }

  private ExpansionApi.ExpansionResponse read(String descriptor) throws IOException {
    SchemaApi.Schema described = configurations().get(READ).getConfigSchema();
    Schema schema = SchemaTranslation.schemaFromProto(described);
    Row settings =
        Row.withSchema(schema)
            .withFieldValue("file_pattern", "in/*")
            .withFieldValue("descriptor_yaml", descriptor)
            .build();
    ExternalTransforms.SchemaTransformPayload payload =
        ExternalTransforms.SchemaTransformPayload.newBuilder()
            .setIdentifier(READ)
            .setConfigurationSchema(described)
            .setConfigurationRow(
                ByteString.copyFrom(CoderUtils.encodeToByteArray(RowCoder.of(schema), settings)))
            .build();
    return service.expand(
        ExpansionApi.ExpansionRequest.newBuilder()
            .setNamespace("test")
            .setTransform(
                RunnerApi.PTransform.newBuilder()
                    .setUniqueName("Read")
                    .setSpec(
                        RunnerApi.FunctionSpec.newBuilder()
                            .setUrn("beam:expansion:payload:schematransform:v1")
                            .setPayload(payload.toByteString())))
            .build());
  }
}
