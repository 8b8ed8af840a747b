package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses an input's container among the providers, and opens its reader. */
public final class Containers {
  private static final int SAMPLE_BYTES = 1 << 21;
  private static final Pattern EXTENSION = Pattern.compile("\\.([^./]+)(\\.(gz|bz2|zst))?\\z");
  private static final Comparator<Likeness> BY_STRENGTH =
      Comparator.comparing(Likeness::degree).thenComparingLong(Likeness::blocks);
  private static final Providers<ContainerProvider> PROVIDERS =
      Providers.of(ContainerProvider.class);

  private Containers() {}

  /**
   * The name of the container of an input that stands at its start, and whose descriptor names
   * none. If there is reason for doubt, it is read as flat and the ledger gets a warning.
   */
  public static String recognise(
      ByteReader in, ImageSample.Leaning leaning, Predicate<Block> isLabel, Ledger ledger)
      throws IOException {
    ContainerProvider named = byExtension(in.name());
    if (named != null && named.trustsExtension()) {
      return named.name();
    }
    byte[] bytes = in.peek(SAMPLE_BYTES);
    ImageSample sample =
        new ImageSample(in, bytes, bytes.length < SAMPLE_BYTES, named, leaning, isLabel);
    Likeness best = null;
    for (ContainerProvider container : PROVIDERS.all()) {
      Likeness next = container.survey(sample);
      if (next != null && (best == null || BY_STRENGTH.compare(next, best) > 0)) {
        best = next;
      }
    }
    if (best != null && best.degree() == Likeness.Degree.DOUBTFUL) {
      ledger.warn(
          "it was read as a flat file, though %s like a tape image; settle it with 'container: flat' or 'container: %s'"
              .formatted(
                  named != null ? "it is named" : "parts of it look", best.container().name()));
      return Storage.FLAT;
    }
    return best == null ? Storage.FLAT : best.container().name();
  }

  /** The name of the container that a file's name stands for. */
  public static String ofFileName(String fileName) {
    ContainerProvider container = byExtension(fileName);
    return container == null ? Storage.FLAT : container.name();
  }

  /** Whether a file is named as a tape image is. */
  public static boolean isImageName(String fileName) {
    return byExtension(fileName) != null;
  }

  /** The provider of a name that a descriptor or a detection has given. */
  public static ContainerProvider provider(String container) {
    return PROVIDERS.named(container).orElseThrow();
  }

  public static BlockReader open(String container, ByteReader in, Ledger ledger) {
    return provider(container).reader(new ImageCursor(in, ledger));
  }

  /** The first blocks of an input, which stays at its start. The last may be cut short. */
  public static BlockReader sample(String container, ByteReader in) throws IOException {
    ByteReader sample = ByteReader.of(in.name(), in.peek(SAMPLE_BYTES));
    BlockReader blocks = open(container, sample, new Ledger());
    return () -> sample.expanded() < ContainerProbe.MOST_EXPANDED ? blocks.next() : null;
  }

  /** The block that a lossless folder has these headers of; null if no container knows them. */
  public static @Nullable AssembledBlock assembled(byte[] headers) {
    return PROVIDERS.all().stream()
        .map(one -> one.assembled(headers))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable ContainerProvider byExtension(String fileName) {
    Matcher name = EXTENSION.matcher(fileName.toLowerCase(Locale.ROOT));
    String extension = name.find() ? name.group(1) : "";
    return PROVIDERS.all().stream()
        .filter(one -> one.extensions().contains(extension))
        .findFirst()
        .orElse(null);
  }
}
