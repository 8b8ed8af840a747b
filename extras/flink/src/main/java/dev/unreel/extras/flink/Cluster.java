package dev.unreel.extras.flink;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Flink cluster, as its REST interface shows it. */
record Cluster(URI address) {
  private static final int USUAL_PORT = 8081;
  private static final int PATIENCE_MILLIS = 30_000;
  private static final Pattern ADDRESS =
      Pattern.compile("(?:(https?)://)?([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?");

  static Cluster at(String master) {
    Matcher parts = ADDRESS.matcher(master);
    if (!parts.matches()) {
      throw new IllegalArgumentException("--flink-master takes HOST:PORT, not '" + master + "'");
    }
    String scheme = Objects.requireNonNullElse(parts.group(1), "http");
    String port = Objects.requireNonNullElse(parts.group(3), Integer.toString(USUAL_PORT));
    return new Cluster(URI.create(scheme + "://" + parts.group(2) + ":" + port));
  }

  int slots() throws IOException {
    int slots;
    try {
      slots = get("/overview").path("slots-total").asInt();
    } catch (IOException e) {
      throw new UnreelException(
          Diagnostic.of(
              "no Flink cluster answers at %s (%s)"
                  .formatted(address.getAuthority(), e.getMessage()),
              "give its REST address, that of its web page"),
          e);
    }
    if (slots == 0) {
      throw new UnreelException(
          "the Flink cluster at " + address.getAuthority() + " has no task managers",
          "if it starts them on demand, add -- --parallelism=N");
    }
    return slots;
  }

  JsonNode get(String path) throws IOException {
    URLConnection connection = URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    try (InputStream in = connection.getInputStream()) {
      return new ObjectMapper().readTree(in);
    }
  }
}
