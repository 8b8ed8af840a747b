package dev.unreel.connector.packing;

import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.schemas.storage.Storage;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a descriptor and a label say of the sizes of one file's tape blocks, in bits.
 *
 * @param margins each block's header and trailer together; then the same with the file's header and
 *     trailer, which only some blocks have
 * @param length of a record, if all are alike and none crosses blocks; otherwise 0
 * @param wholeWords whether every record is whole words
 */
public record BlockShape(List<Long> margins, long length, boolean wholeWords) {
  /** The shape in a file that has this label, or none, and whose label gives this block prefix. */
  public static BlockShape of(Descriptor descriptor, @Nullable RecordFormat label, long prefix) {
    Storage storage = descriptor.storage();
    Framing framing = storage.framing();
    FramingProvider provider = FramingProvider.of(framing, label);
    boolean uniform = framing.isFixed(label) || provider.has(FramingTrait.ONE_TO_A_BLOCK);
    long length = 0;
    if (uniform) {
      long fields = descriptor.layout().size().most() + framing.margins().bits();
      long labelled =
          label != null && provider.name().equals(label.framingName()) ? label.recordLength() : 0;
      length = framing.length() > 0 ? framing.length() : labelled > 0 ? labelled : fields;
    }
    long own = prefix + storage.block().bits();
    return new BlockShape(
        Stream.of(0L, storage.header(), storage.trailer(), storage.file().bits())
            .distinct()
            .map(ofFile -> own + ofFile)
            .toList(),
        framing.blocking().spans(false) ? 0 : Math.max(0, length),
        uniform
            ? length % descriptor.machine().wordBits() == 0
            : provider.has(FramingTrait.WHOLE_WORDS));
  }
}
