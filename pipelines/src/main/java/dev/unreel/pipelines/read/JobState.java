package dev.unreel.pipelines.read;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.watch.Sighting;
import dev.unreel.pipelines.output.PartFormat;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code job.json}: all that a job's finished ranges depend on. Later releases must
 * read it, so its names are fixed; see docs/stored-formats.md.
 */
record JobState(int formatVersion, long splitBytes, List<Target> outputs) {
  static final int FORMAT_VERSION = 1;

  /**
   * One output folder.
   *
   * @param name that of its subfolder; empty for the job's own
   * @param descriptor the descriptor's fingerprint
   * @param schema the Avro fingerprint of its schema, which another release might make otherwise
   */
  record Target(
      String name,
      String descriptor,
      String schema,
      String format,
      boolean byKind,
      List<Sighting> files) {
    static Target of(
        String name, Descriptor descriptor, PartFormat format, boolean byKind, List<Input> inputs)
        throws IOException {
      List<Sighting> files = new ArrayList<>();
      for (Input input : inputs) {
        for (Input file : input instanceof ReelSet set ? set.reels() : List.of(input)) {
          files.add(sighting(file));
        }
      }
      long schema = SchemaNormalization.parsingFingerprint64(descriptor.avroSchema());
      return new Target(
          name,
          descriptor.fingerprint(),
          HexFormat.of().toHexDigits(schema),
          format.extension(),
          byKind,
          files);
    }

    private static Sighting sighting(Input file) throws IOException {
      if (file instanceof LocalInput local) {
        return new Sighting(file.name(), file.size(), local.modified());
      }
      return file instanceof FileSystemInput matched && matched.size() != Input.UNKNOWN_SIZE
          ? new Sighting(file.name(), file.size(), matched.modified())
          : FileSystemInput.sighting(file.name());
    }

    private @Nullable String differenceFrom(Target then) {
      String of = name.isEmpty() ? "" : " of " + name;
      if (!descriptor.equals(then.descriptor)) {
        return "the descriptor" + of + ", a file that it imports or an option has changed";
      }
      if (!schema.equals(then.schema)) {
        return "this release gives the records" + of + " another schema";
      }
      if (!format.equals(then.format) || byKind != then.byKind) {
        return "the job wrote " + then.format + (then.byKind ? " by kind" : ", not by kind");
      }
      if (!names().equals(then.names())) {
        return "the inputs" + of + " are not the same files, named alike and in the same order";
      }
      for (int i = 0; i < files.size(); i++) {
        if (files.get(i).size() == Input.UNKNOWN_SIZE) {
          return files.get(i).name() + " is a pipe";
        } else if (!files.get(i).equals(then.files.get(i))) {
          return files.get(i).name() + " has changed in size or time of modification";
        }
      }
      return null;
    }

    private List<String> names() {
      return files.stream().map(Sighting::name).toList();
    }
  }

  /** Why this job cannot go on from an earlier one; null if it can. */
  @Nullable String differenceFrom(JobState then) {
    if (!names().equals(then.names())) {
      return "the manifest's entries have changed";
    }
    for (int i = 0; i < outputs.size(); i++) {
      String difference = outputs.get(i).differenceFrom(then.outputs.get(i));
      if (difference != null) {
        return difference;
      }
    }
    return null;
  }

  private List<String> names() {
    return outputs.stream().map(Target::name).toList();
  }
}
