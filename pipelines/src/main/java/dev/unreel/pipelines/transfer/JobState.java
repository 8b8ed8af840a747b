package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.FileVersion;
import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.schemas.Descriptor;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code job.json}: all that a job's finished ranges depend on. Later releases must
 * read it, so its names are fixed; see docs/stored-formats.md.
 */
record JobState(int formatVersion, long splitBytes, boolean overwrite, List<Target> outputs) {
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
      List<InputFile> files) {
    static Target of(TransferPlan.Route route, PartFormat format, List<Input> inputs) {
      Descriptor descriptor = route.descriptor();
      List<InputFile> files = InputFinder.reels(inputs).stream().map(InputFile::of).toList();
      long schema = SchemaNormalization.parsingFingerprint64(descriptor.avroSchema());
      return new Target(
          route.name(),
          descriptor.fingerprint(),
          HexFormat.of().toHexDigits(schema),
          format.extension(),
          descriptor.isSplitByKind(),
          files);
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
        }
        String difference = then.files.get(i).version().differenceFrom(files.get(i).version());
        if (difference != null) {
          return files.get(i).name() + " has changed: " + difference;
        }
      }
      return null;
    }

    private List<String> names() {
      return files.stream().map(InputFile::name).toList();
    }
  }

  /** An input or reel, with the parts of its {@link FileVersion}. */
  record InputFile(String name, long size, long modified, String stamp) {
    static InputFile of(Input file) {
      FileVersion version = file.version();
      return version == null
          ? new InputFile(file.name(), file.size(), 0, "")
          : new InputFile(file.name(), version.size(), version.modified(), version.stamp());
    }

    FileVersion version() {
      return new FileVersion(size, modified, stamp);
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
