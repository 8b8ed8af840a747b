package dev.unreel.connector.write;

import dev.unreel.connector.kind.KindSizes;
import dev.unreel.connector.label.OutputFile;
import dev.unreel.connector.label.RecordingFormat;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.util.List;

/** The kinds of record that the file being written can hold, and the framing that they give it. */
final class FileKinds {
  private final List<Kind> all;
  private final boolean[] held;
  private final KindSizes sizes;
  private final Framing framing;

  FileKinds(Descriptor descriptor, OutputFile file) {
    String name = RecordingFormat.labelledName(descriptor, file);
    List<Kind> own = descriptor.kinds().inFile(file.number(), name);
    all = descriptor.kinds().list();
    if (own.isEmpty() && !all.isEmpty()) {
      throw descriptor
          .storage()
          .writing()
          .error(
              "every kind of record is for other 'files' than the one that is written",
              "name that file with 'data-set' under 'storage', or give a kind 'files: %d'"
                  .formatted(file.number()));
    }
    held = new boolean[all.size()];
    own.forEach(kind -> held[kind.index()] = true);
    sizes = new KindSizes(descriptor, own, null);
    // No label can say that lengths differ by kind, so it says that each record has a block.
    boolean leftToLabel =
        !name.isEmpty()
            && descriptor.storage().framing().name() == null
            && own.stream().allMatch(k -> k.framing() == null || k.framing().name() == null);
    framing = sizes.vary() && leftToLabel ? sizes.framing().unblocked() : sizes.framing();
  }

  Framing framing() {
    return framing;
  }

  boolean haveOwnLengths() {
    return sizes.vary();
  }

  /** The lengths to give an encoder, by kind. */
  long[] lengths() {
    return all.stream().mapToLong(k -> sizes.fixedLength(k).orElse(RecordEncoder.USED)).toArray();
  }

  /**
   * Gives an encoded record all the room that reading will take for it.
   *
   * @throws UnfitRecordException if its kind is for another file
   */
  void finish(int index, BitBuffer record) {
    if (index < 0) {
      return;
    }
    Kind kind = all.get(index);
    if (!held[index]) {
      throw UnfitRecordException.of(
          Fault.of(
              Fault.Kind.UNFIT_RECORD,
              kind.name() + " is a kind for other 'files' than the one that is written"));
    }
    if (sizes.vary()) {
      long measured = sizes.measure(kind, record.array(), 0, record.size());
      record.setSize(Math.max(record.size(), measured));
    }
  }
}
