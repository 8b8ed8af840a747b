package dev.unreel.pipelines.lossless;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.skeleton.FileSum;
import dev.unreel.connector.skeleton.RefusedEditException;
import dev.unreel.connector.skeleton.Skeleton;
import dev.unreel.connector.skeleton.SkeletonRestorer;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.StagedInput;
import dev.unreel.pipelines.report.RestoreResult;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.output.OutputEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.beam.sdk.io.fs.ResourceId;

/** Restores the inputs of a lossless folder, in this process and in bounded memory. */
public final class Restoration {
  private final StoredFolder folder;
  private final LosslessIndex index;
  private final Descriptor descriptor;
  private final OutputEncoder encoder;
  private final List<SkeletonRestorer> restorers = new ArrayList<>();
  private RemarkCounts remarks = new RemarkCounts();

  /** A file that was restored. */
  public record Restored(FileSum sum, RestoreResult.Likeness likeness) {}

  public Restoration(StoredFolder folder) throws IOException {
    this.folder = folder;
    this.index = folder.index();
    this.descriptor = index.loadDescriptor();
    this.encoder = new OutputEncoder(descriptor);
  }

  public LosslessIndex index() {
    return index;
  }

  /** What encoding did to edited values. */
  public RemarkCounts remarks() {
    return remarks;
  }

  /** Restores each file of the index into the temporary file at the same position. */
  public List<Restored> into(List<ResourceId> staged) throws IOException {
    try {
      List<Restored> files = restore(file -> Folders.create(staged.get(file)));
      if (restorers.stream().anyMatch(SkeletonRestorer::edited)) {
        remarks = encoder.takeRemarks();
        check(staged, files);
      }
      return files;
    } catch (RefusedEditException e) {
      throw refusal(e);
    }
  }

  /** Restores the files without keeping them, to learn their hashes. */
  public List<Restored> trial() throws IOException {
    return restore(file -> OutputStream.nullOutputStream());
  }

  private List<Restored> restore(SkeletonRestorer.Files streams) throws IOException {
    List<Restored> files = new ArrayList<>();
    restorers.clear();
    try (FolderRows rows = rows()) {
      for (Skeleton skeleton : index.inputs()) {
        Input image = folder.file(LosslessIndex.imageName(restorers.size()));
        Input data = folder.file(LosslessIndex.dataName(restorers.size()));
        SkeletonRestorer restorer =
            new SkeletonRestorer(descriptor, encoder, skeleton, image, data);
        restorers.add(restorer);
        int first = files.size();
        for (FileSum sum : restorer.restore(rows, file -> streams.create(first + file))) {
          files.add(new Restored(sum, likeness(sum, skeleton.files().get(files.size() - first))));
        }
      }
      if (rows.drain() > 0) {
        throw new RefusedEditException("the parts hold more records than were read");
      }
    }
    return files;
  }

  private static RestoreResult.Likeness likeness(FileSum restored, FileSum original) {
    if (restored.sha256().equals(original.sha256())) {
      return RestoreResult.Likeness.IDENTICAL;
    }
    return restored.blocksSha256().equals(original.blocksSha256())
        ? RestoreResult.Likeness.SAME_BLOCKS
        : RestoreResult.Likeness.EDITED;
  }

  private void check(List<ResourceId> staged, List<Restored> files) throws IOException {
    try (FolderRows rows = rows()) {
      int next = 0;
      for (int i = 0; i < restorers.size(); i++) {
        List<Input> reels = new ArrayList<>();
        for (int end = next + index.inputs().get(i).files().size(); next < end; next++) {
          FileSum sum = files.get(next).sum();
          reels.add(new StagedInput(sum.name(), sum.bytes(), staged.get(next)));
        }
        restorers
            .get(i)
            .check(rows, reels.size() == 1 ? reels.get(0) : new ReelSet(reels, List.of()));
      }
    }
  }

  /** A missing or added record moves all later ones, so it is the likeliest cause of any misfit. */
  private IOException refusal(RefusedEditException cause) throws IOException {
    long read = index.inputs().stream().mapToLong(Skeleton::records).sum();
    long held;
    try (FolderRows rows = rows()) {
      held = rows.drain();
    }
    String problem =
        held == read
            ? cause.getMessage()
            : String.format(
                Locale.ROOT,
                "its parts hold %,d records, but %,d were read; 'verify --against' names those that differ",
                held,
                read);
    return new UnreelException(
        folder.name() + " cannot be restored: " + problem,
        "undo that, or write the records anew, without rejects or the input's own labels and blocks:"
            + Diagnostic.line(
                "", "unreel write '" + folder.glob("part-*") + "' -d DESCRIPTOR -o FILE"));
  }

  private FolderRows rows() throws IOException {
    return new FolderRows(folder, descriptor);
  }
}
