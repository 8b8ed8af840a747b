package dev.unreel.pipelines.lossless;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.skeleton.Skeleton;
import dev.unreel.connector.skeleton.SkeletonMaker;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.values.KV;

/** Writes the skeleton of each input into temporary files. */
public final class KeepFn extends DoFn<KV<Integer, Input>, KeepFn.Kept> {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final OutputFolder folder;
  private final boolean byKind;

  /** The skeleton of the input that has this position. */
  public record Kept(int input, Skeleton skeleton, ResourceId image, ResourceId data)
      implements Serializable {}

  public KeepFn(Descriptor descriptor, OutputFolder folder, boolean byKind) {
    this.descriptor = descriptor;
    this.folder = folder;
    this.byKind = byKind;
  }

  @ProcessElement
  public void process(@Element KV<Integer, Input> numbered, OutputReceiver<Kept> out)
      throws IOException {
    ResourceId image = folder.staging().temporary();
    ResourceId data = folder.staging().temporary();
    Skeleton skeleton;
    try (OutputStream imageSteps = Folders.create(image);
        OutputStream dataSteps = Folders.create(data)) {
      skeleton = SkeletonMaker.make(descriptor, byKind, numbered.getValue(), imageSteps, dataSteps);
    }
    out.output(new Kept(numbered.getKey(), skeleton, image, data));
  }

  /** The temporary files of all skeletons and of their manifest, by their final names. */
  public Map<String, ResourceId> files(List<Kept> all) throws IOException {
    List<Kept> sorted = all.stream().sorted(Comparator.comparingInt(Kept::input)).toList();
    Map<String, ResourceId> files = new LinkedHashMap<>();
    for (Kept kept : sorted) {
      files.put(Manifest.imageName(kept.input()), kept.image());
      files.put(Manifest.dataName(kept.input()), kept.data());
    }
    List<Skeleton> skeletons = sorted.stream().map(Kept::skeleton).toList();
    files.put(
        Manifest.NAME, folder.staging().stage(Manifest.of(descriptor, byKind, skeletons).toJson()));
    return files;
  }
}
