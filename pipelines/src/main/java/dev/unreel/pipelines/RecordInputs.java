package dev.unreel.pipelines;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.files.StagedInput;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.pipelines.files.WriteFailure;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.write.FolderSource;
import dev.unreel.pipelines.write.JoinedSources;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.pipelines.write.source.FileSample;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** The files of records, and the folders of such files, that a {@link WriteLegacy} was given. */
final class RecordInputs {
  private final List<Group> groups = new ArrayList<>();

  /** One file, or the parts of one folder. */
  private record Group(List<Input> files, @Nullable StoredFolder folder) {}

  RecordInputs(List<String> names, InputFinder finder) throws IOException {
    for (String name : names) {
      if (StoredFolder.isLossless(name)) {
        throw new RefusedException(
            name + " is a lossless folder, which is restored alone",
            "give its part-* files to write its records anew, or with others");
      }
      StoredFolder folder = StoredFolder.isFolder(name) ? StoredFolder.of(name) : null;
      List<Input> parts = folder == null ? List.of() : folder.finishedParts();
      List<Input> found =
          finder.named(folder == null ? List.of(name) : parts.stream().map(Input::name).toList());
      // The finder drops parts that were named before, and the report then no longer counts the
      // rest.
      if (folder != null && found.size() == parts.size()) {
        groups.add(new Group(new ArrayList<>(parts), folder));
      } else {
        found.forEach(file -> groups.add(new Group(new ArrayList<>(List.of(file)), null)));
      }
    }
  }

  List<Input> files() {
    return groups.stream().flatMap(group -> group.files().stream()).toList();
  }

  /** Its files, and all else that its folders hold. */
  ProtectedInputs toProtect() throws IOException {
    List<Input> all = new ArrayList<>();
    for (Group group : groups) {
      all.addAll(group.folder() == null ? group.files() : group.folder().files());
    }
    return ProtectedInputs.of(all);
  }

  /** Replaces each pipe by a copy, since a pipe can be read only once. */
  void copyPipes(Staging staging) throws IOException {
    for (Group group : groups) {
      if (group.folder() == null
          && group.files().get(0) instanceof LocalInput pipe
          && pipe.size() == Input.UNKNOWN_SIZE) {
        ResourceId copy = staging.temporary();
        try (InputStream in = Channels.newInputStream(pipe.open());
            OutputStream out = Folders.create(copy)) {
          group.files().set(0, new StagedInput(pipe.name(), in.transferTo(out), copy));
        } catch (IOException e) {
          throw e instanceof WriteFailure ? e : ByteReader.unreadable(pipe.name(), e);
        }
      }
    }
  }

  /** A source for each file or folder, unless all are blank. */
  List<RecordSource> sources(Descriptor target, FileSample.Choices choices) throws IOException {
    List<RecordSource> sources = new ArrayList<>();
    boolean blank = true;
    for (Group group : groups) {
      StoredFolder folder = group.folder();
      List<RecordSource> files = new ArrayList<>();
      for (Input file : group.files()) {
        files.add(FileSample.source(file, choices, target, folder != null));
      }
      // A finished folder vouches for its parts, even if they hold no record.
      blank &= folder == null && files.get(0) instanceof FileSample.Blank;
      if (folder == null) {
        sources.add(files.get(0));
      } else {
        List<String> warnings = new ArrayList<>(folder.passedOver(group.files()));
        warnings.addAll(folder.warnings());
        long records = folder.report().records();
        sources.add(
            new FolderSource(
                folder.name(),
                new JoinedSources(files, false),
                records,
                folder.losses(),
                warnings));
      }
    }
    if (blank) {
      throw InputFinder.empty(files());
    }
    return sources;
  }
}
