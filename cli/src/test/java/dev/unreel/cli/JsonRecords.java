package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Compares records that are given as JSON lines. An expected number that is written with an {@code
 * e} is a binary float and compares as a double; others compare exactly. An absent field is null.
 */
public final class JsonRecords {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(-?[\\d.]++[eE][-+]?\\d++)");
  private static final String FLOAT = "float ";

  private JsonRecords() {}

  public static void assertSame(List<String> actual, List<String> expected) throws IOException {
    for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
      String marked =
          TOKEN
              .matcher(expected.get(i))
              .replaceAll(t -> t.group(1) == null ? "$0" : "\"" + FLOAT + "$1\"");
      assertSame("record " + (i + 1), JSON.readTree(actual.get(i)), JSON.readTree(marked));
    }
    assertThat("the number of records", actual.size(), is(expected.size()));
  }

  private static void assertSame(String path, JsonNode actual, JsonNode expected) {
    if (expected.isObject() && actual.isObject()) {
      Set<String> names = new LinkedHashSet<>();
      expected.fieldNames().forEachRemaining(names::add);
      actual.fieldNames().forEachRemaining(names::add);
      names.forEach(name -> assertSame(path + "." + name, actual.path(name), expected.path(name)));
    } else if (expected.isArray() && actual.isArray()) {
      assertThat(path, actual.size(), is(expected.size()));
      for (int i = 0; i < expected.size(); i++) {
        assertSame(path + "[" + i + "]", actual.get(i), expected.get(i));
      }
    } else if (actual.isNumber() && expected.asText().startsWith(FLOAT)) {
      double wanted = Double.parseDouble(expected.asText().substring(FLOAT.length()));
      assertThat(path, Double.parseDouble(actual.asText()) + 0.0, is(wanted + 0.0));
    } else {
      assertThat(path, plain(actual), is(plain(expected)));
    }
  }

  private static String plain(JsonNode node) {
    if (node.isNumber()) {
      return node.decimalValue().stripTrailingZeros().toPlainString();
    }
    return node.isMissingNode() ? "null" : node.toString();
  }
}
