package dev.unreel.pipelines.lossless;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.skeleton.FileSum;
import dev.unreel.connector.skeleton.Skeleton;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.DescriptorCopy;
import dev.unreel.schemas.source.ControlCharacters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.Locale;

/**
 * The content of {@code lossless.json}. It is stored data, which every later release must read.
 *
 * @param inputs in the order of the parts; each has two files of steps beside them
 */
public record LosslessIndex(
    int formatVersion, boolean byKind, List<Skeleton> inputs, DescriptorCopy descriptor) {
  public static final String NAME = "lossless.json";

  private static final int FORMAT_VERSION = 2;

  public static LosslessIndex of(Descriptor descriptor, boolean byKind, List<Skeleton> inputs) {
    return new LosslessIndex(FORMAT_VERSION, byKind, inputs, descriptor.copy());
  }

  static LosslessIndex read(Input file) throws IOException {
    ObjectMapper mapper =
        new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
    try (InputStream in = Channels.newInputStream(file.open())) {
      JsonNode json = mapper.readValue(in, JsonNode.class);
      int version = json.path("formatVersion").asInt();
      if (version > FORMAT_VERSION) {
        throw new IOException(
            "%s has format version %d\n  hint    this release reads version %d; use a newer one"
                .formatted(file.name(), version, FORMAT_VERSION));
      }
      LosslessIndex manifest = mapper.treeToValue(json, LosslessIndex.class);
      if (manifest == null || manifest.files().isEmpty()) {
        throw new IOException(
            file.name() + " is damaged: it names no file\n  hint    copy it again");
      }
      // Version 1 differs only in the rules that its records and residues were made by.
      return version > 1
          ? manifest
          : new LosslessIndex(
              version, manifest.byKind, manifest.inputs, manifest.descriptor.underOldRules());
    } catch (JacksonException e) {
      throw new IOException(
          file.name() + " is damaged: " + e.getOriginalMessage() + "\n  hint    copy it again", e);
    }
  }

  public String toJson() throws IOException {
    return ControlCharacters.spelt(
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(this));
  }

  /** Every file and reel, in order. */
  public List<FileSum> files() {
    return inputs.stream().flatMap(input -> input.files().stream()).toList();
  }

  public static String imageName(int input) {
    return String.format(Locale.ROOT, "skeleton-%05d.image.gz", input);
  }

  public static String dataName(int input) {
    return String.format(Locale.ROOT, "skeleton-%05d.data.gz", input);
  }
}
