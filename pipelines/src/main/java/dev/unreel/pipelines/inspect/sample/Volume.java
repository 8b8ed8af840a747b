package dev.unreel.pipelines.inspect.sample;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.label.DetectedFormat;
import dev.unreel.connector.label.Label;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What holds an input's data: its container, its labels and its files.
 *
 * @param whole whether all of a tape was seen
 * @param labels the text of its standard labels, in order
 */
public record Volume(
    DetectedFormat medium,
    List<TapeFile> files,
    List<String> labels,
    List<String> warnings,
    boolean whole) {
  private static final int MOST_FILES = 1000;
  private static final int MOST_LABELS = 200;

  /** Surveys the files that a descriptor asks for. */
  public static Volume of(Sample sample, Descriptor descriptor) throws IOException {
    Ledger ledger = new Ledger();
    List<TapeFile> found = new ArrayList<>();
    try (DataFiles files = DataFiles.open(descriptor, sample, ledger)) {
      DetectedFormat medium = files.mediumAt(0);
      boolean whole = medium.container() == Storage.Container.FLAT || list(files, found);
      Volume volume = new Volume(medium, found, labels(sample, medium), ledger.warnings(), whole);
      if (medium.parity() != null) {
        Parities.note(sample, volume);
      }
      return volume;
    }
  }

  public boolean isTape() {
    return medium.container() != Storage.Container.FLAT;
  }

  /** The container as a descriptor spells it. */
  public String container() {
    return Names.key(medium.container().name());
  }

  /** The kind of labels as a descriptor spells it. */
  public String labelKind() {
    return Names.key(medium.labels().name());
  }

  private static boolean list(DataFiles files, List<TapeFile> found) throws IOException {
    try {
      for (DataFile file; found.size() < MOST_FILES && (file = files.next()) != null; ) {
        int frameBits = files.packing() instanceof Packing.Frames frames ? frames.dataBits() : 8;
        TapeFile entry = new TapeFile(file, frameBits);
        found.add(entry);
        BlockReader blocks = files.blocks(file);
        for (Block block; (block = blocks.next()) != null; ) {
          entry.add(block);
        }
      }
      return found.size() < MOST_FILES;
    } catch (IOException e) {
      if (!Sample.isEnd(e)) {
        throw e;
      }
      return false;
    }
  }

  private static List<String> labels(Sample sample, DetectedFormat medium) throws IOException {
    List<String> labels = new ArrayList<>();
    if (medium.labels() != Storage.Labels.IBM && medium.labels() != Storage.Labels.ANSI) {
      return labels;
    }
    try (ByteReader in = ByteReader.open(sample)) {
      BlockReader blocks = Containers.open(medium.container(), in, new Ledger());
      boolean amongLabels = true;
      for (Block block; labels.size() < MOST_LABELS && (block = blocks.next()) != null; ) {
        Label label = amongLabels ? Label.of(block) : null;
        if (label != null) {
          labels.add(label.text().stripTrailing());
        }
        amongLabels = label != null || block.is(Block.Kind.MARK);
      }
    } catch (IOException e) {
      if (!Sample.isEnd(e)) {
        throw e;
      }
    }
    return labels;
  }
}
