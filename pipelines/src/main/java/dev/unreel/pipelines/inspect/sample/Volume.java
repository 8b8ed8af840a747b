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
import dev.unreel.connector.packing.SevenTrack;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What holds an input's data: its container, its labels and its files.
 *
 * @param whole whether all of a tape was seen
 * @param labels the text of its standard labels, in order
 */
public record Volume(
    DetectedFormat medium,
    List<SurveyedFile> files,
    List<String> labels,
    List<String> warnings,
    boolean whole) {
  private static final int MOST_FILES = 1000;
  private static final int MOST_LABELS = 200;
  private static final int MOST_PARITY_BLOCKS = 100;

  /** Surveys the files that a descriptor asks for. */
  public static Volume of(Sample sample, Descriptor given) throws IOException {
    Descriptor descriptor = sample.settings().isEmpty() ? given : given.with(sample.settings());
    Ledger ledger = new Ledger();
    List<SurveyedFile> found = new ArrayList<>();
    try (DataFiles files = DataFiles.open(descriptor, sample, ledger)) {
      DetectedFormat medium = files.mediumAt(0);
      boolean whole =
          medium.isFlat()
              || (Sample.readUpToEnd(() -> list(files, found)) && found.size() < MOST_FILES);
      Volume volume = new Volume(medium, found, new ArrayList<>(), ledger.warnings(), whole);
      if (medium.labels() == Storage.Labels.IBM || medium.labels() == Storage.Labels.ANSI) {
        volume.readImage(sample, volume::findLabels);
      }
      if (medium.parity() != null) {
        volume.findParities(sample);
      }
      return volume;
    }
  }

  public boolean isTape() {
    return !medium.isFlat();
  }

  /** The container as a descriptor spells it. */
  public String container() {
    return medium.containerName();
  }

  /** The kind of labels as a descriptor spells it. */
  public String labelKind() {
    return Names.key(medium.labels().name());
  }

  private static void list(DataFiles files, List<SurveyedFile> found) throws IOException {
    for (DataFile file; found.size() < MOST_FILES && (file = files.next()) != null; ) {
      int frameBits = files.packing() instanceof Packing.Frames frames ? frames.dataBits() : 8;
      SurveyedFile entry = new SurveyedFile(file, frameBits);
      found.add(entry);
      BlockReader blocks = files.blocks(file);
      for (Block block; (block = blocks.next()) != null; ) {
        entry.add(block);
      }
    }
  }

  /** Notes the parity of each file of a seven-track tape, from the frames of its first blocks. */
  public void findParities(Sample sample) throws IOException {
    NavigableMap<Long, SurveyedFile> byStart = new TreeMap<>();
    files.stream()
        .filter(file -> file.blocks() > 0)
        .forEach(file -> byStart.put(file.start(), file));
    if (!byStart.isEmpty()) {
      readImage(sample, blocks -> findParities(blocks, byStart));
    }
  }

  private static void findParities(BlockReader blocks, NavigableMap<Long, SurveyedFile> byStart)
      throws IOException {
    SurveyedFile file = null;
    long left = 0;
    for (Block block; (block = blocks.next()) != null; left--) {
      if (byStart.containsKey(block.offset())) {
        file = byStart.get(block.offset());
        left = Math.min(MOST_PARITY_BLOCKS, file.blocks());
      } else if (left <= 0 && block.offset() > byStart.lastKey()) {
        return;
      }
      if (file != null && left > 0 && block.isTapeBlock()) {
        Deque<Block> one = new ArrayDeque<>(List.of(block));
        // A block in which no parity bit is set shows no parity.
        Optional.ofNullable(SevenTrack.parityOf(one::poll, any -> true)).ifPresent(file::add);
      }
    }
  }

  private void findLabels(BlockReader blocks) throws IOException {
    boolean amongLabels = true;
    for (Block block; labels.size() < MOST_LABELS && (block = blocks.next()) != null; ) {
      Label label = amongLabels ? Label.of(block) : null;
      if (label != null) {
        labels.add(label.text().stripTrailing());
      }
      amongLabels = label != null || block.is(Block.Kind.MARK);
    }
  }

  private interface ImageReading {
    void run(BlockReader blocks) throws IOException;
  }

  /** Reads the blocks as the container holds them, with the labels and still packed. */
  private void readImage(Sample sample, ImageReading reading) throws IOException {
    Sample.readUpToEnd(
        () -> {
          try (ByteReader in = ByteReader.open(sample)) {
            reading.run(Containers.open(medium.containerName(), in, new Ledger()));
          }
        });
  }
}
