package dev.unreel.pipelines.lossless;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.skeleton.Skeleton;
import dev.unreel.connector.skeleton.SkeletonWriter;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.io.fs.ResourceId;

/** Writes the skeleton of each input into temporary files. */
public record SkeletonFiles(Descriptor descriptor, OutputFolder folder) implements Serializable {

  /** The skeleton of the input that has this position. */
  public record Kept(int input, Skeleton skeleton, ResourceId image, ResourceId data)
      implements Serializable {}

  public Kept keep(int position, Input input) throws IOException {
    ResourceId image = folder.staging().temporary();
    ResourceId data = folder.staging().temporary();
    Skeleton skeleton;
    try (OutputStream imageSteps = Folders.create(image);
        OutputStream dataSteps = Folders.create(data)) {
      skeleton = SkeletonWriter.make(descriptor, input, imageSteps, dataSteps);
    }
    return new Kept(position, skeleton, image, data);
  }

  /**
   * The temporary files of all skeletons, given in order, and of their index, by their final names.
   */
  public Map<String, ResourceId> files(List<Kept> all) throws IOException {
    Map<String, ResourceId> files = new LinkedHashMap<>();
    for (Kept kept : all) {
      files.put(LosslessIndex.imageName(kept.input()), kept.image());
      files.put(LosslessIndex.dataName(kept.input()), kept.data());
    }
    List<Skeleton> skeletons = all.stream().map(Kept::skeleton).toList();
    files.put(
        LosslessIndex.NAME,
        folder.staging().stage(LosslessIndex.of(descriptor, skeletons).toJson()));
    return files;
  }
}
