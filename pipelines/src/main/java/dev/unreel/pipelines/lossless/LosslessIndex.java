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
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.ControlCharacters;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code lossless.json}. It is stored data, which every later release must read.
 *
 * @param inputs in the order of the parts; each has an {@link #imageName} and a {@link #dataName}
 *     file in the folder
 */
public record LosslessIndex(
    int formatVersion, boolean byKind, List<Skeleton> inputs, DescriptorCopy descriptor) {
  public static final String NAME = "lossless.json";

  private static final int FORMAT_VERSION = 2;

  public static LosslessIndex of(Descriptor descriptor, List<Skeleton> inputs) {
    return new LosslessIndex(FORMAT_VERSION, descriptor.isSplitByKind(), inputs, descriptor.copy());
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
        throw new UnreelException(
            file.name() + " has format version " + version,
            "this release reads version " + FORMAT_VERSION + "; use a newer one");
      }
      LosslessIndex index = mapper.treeToValue(json, LosslessIndex.class);
      if (index == null || index.files().isEmpty()) {
        throw damaged(file, "it names no file", null);
      }
      // Version 1 differs only in the rules that its records and residues were made by.
      return version > 1
          ? index
          : new LosslessIndex(
              version, index.byKind, index.inputs, index.descriptor.underOldRules());
    } catch (JacksonException e) {
      throw damaged(file, e.getOriginalMessage(), e);
    }
  }

  /** The error for this file or a report, if its JSON is not as it was written. */
  static UnreelException damaged(Input file, String problem, @Nullable Exception cause) {
    return new UnreelException(
        Diagnostic.of(file.name() + " is damaged: " + problem, "copy it again"), cause);
  }

  public String toJson() throws IOException {
    return ControlCharacters.spelt(
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(this));
  }

  /**
   * Loads a descriptor under the rules that the folder was read by, and refuses any but the one
   * that it was read with.
   *
   * @param loader is given the settings that those rules need
   */
  public Descriptor requireSame(
      Function<Map<String, String>, Descriptor> loader, String folder, String hint) {
    Descriptor given =
        loader.apply(descriptor.isUnderOldRules() ? Map.of(OldRule.KEY, OldRule.ALL) : Map.of());
    if (!descriptor.includes(given.copy())) {
      throw new DescriptorException(
          new Location(given.name(), 0),
          "this is not the descriptor that " + folder + " was read with",
          hint);
    }
    return given;
  }

  /** The descriptor that the folder was read with. */
  public Descriptor loadDescriptor() {
    return byKind ? Descriptor.of(descriptor).splitByKind() : Descriptor.of(descriptor);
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
