package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses an input's container, and opens its reader. */
public final class Containers {
  private static final int SAMPLE_BYTES = 1 << 21;
  private static final Pattern EXTENSION =
      Pattern.compile("\\.(tap|simh|e11|tpc|aws|het|p7b)(\\.(gz|bz2|zst))?\\z");

  /** What the descriptor's framing says of a file that is both a SIMH image and Fortran output. */
  public enum Leaning {
    TAPE,
    NEITHER,
    FLAT
  }

  private Containers() {}

  /**
   * The container of an input that stands at its start, and whose descriptor names none. If there
   * is reason for doubt, it is read as flat and the ledger gets a warning.
   */
  public static Storage.Container recognise(
      ByteReader in, Leaning leaning, Predicate<Block> isLabel, Ledger ledger) throws IOException {
    String extension = extension(in.name());
    if (List.of("e11", "tpc", "p7b").contains(extension)) {
      return Storage.Container.valueOf(extension.toUpperCase(Locale.ROOT));
    }
    byte[] sample = in.peek(SAMPLE_BYTES);
    if (extension.isEmpty() && !FlatFileCheck.mayHoldBlocks(sample)) {
      return Storage.Container.FLAT;
    }
    boolean whole = sample.length < SAMPLE_BYTES;
    ContainerProbe aws = ContainerProbe.of(Storage.Container.AWS, sample, whole, isLabel);
    ContainerProbe simh = ContainerProbe.of(Storage.Container.SIMH, sample, whole, isLabel);
    boolean namedAws = extension.equals("aws") || extension.equals("het");
    boolean named = !extension.isEmpty();
    boolean simhIsTape =
        named
            ? simh.blocks() > 0 || simh.isBlank() || new SimhSyntax(in, true).startsImage()
            : simh.isMostlySound()
                && (leaning != Leaning.FLAT || simh.isBeyondDoubt())
                && (simh.isUnlikeFortran()
                    || leaning == Leaning.TAPE
                    || (leaning == Leaning.NEITHER && endsWithMarker(in, sample)));
    boolean awsIsTape =
        (named ? aws.hasBlocks() : aws.isMostlySound())
            || (namedAws && (aws.blocks() > 0 || aws.isBlank() || new AwsSyntax(in).startsImage()));
    if (awsIsTape && (namedAws || !simhIsTape || aws.blocks() > simh.blocks())) {
      return aws.isCompressed() ? Storage.Container.HET : Storage.Container.AWS;
    }
    if (simhIsTape) {
      return Storage.Container.SIMH;
    }
    if (named || aws.hasBlocks() || (simh.hasBlocks() && leaning != Leaning.FLAT)) {
      ledger.warn(
          "it was read as a flat file, though %s like a tape image; settle it with"
                  .formatted(named ? "it is named" : "parts of it look")
              + " 'container: flat' or 'container: %s'"
                  .formatted(namedAws || aws.hasBlocks() ? "aws" : "simh"));
    }
    return Storage.Container.FLAT;
  }

  /** The container that a file's name stands for. */
  public static Storage.Container named(String fileName) {
    String extension = extension(fileName);
    return switch (extension) {
      case "" -> Storage.Container.FLAT;
      case "tap" -> Storage.Container.SIMH;
      default -> Storage.Container.valueOf(extension.toUpperCase(Locale.ROOT));
    };
  }

  /** Empty unless it is a tape image's. */
  private static String extension(String fileName) {
    String lastPart = fileName.substring(fileName.lastIndexOf('/') + 1);
    Matcher name = EXTENSION.matcher(lastPart.toLowerCase(Locale.ROOT));
    return name.find() ? name.group(1) : "";
  }

  public static BlockReader open(Storage.Container container, ByteReader in, Ledger ledger) {
    return switch (container) {
      case FLAT -> new FlatReader(in);
      case SIMH -> new SimhReader(in, true, ledger);
      case E11 -> new SimhReader(in, false, ledger);
      case TPC -> new TpcReader(in, ledger);
      case AWS, HET -> new AwsReader(in, ledger);
      case P7B -> new P7bReader(in, ledger);
    };
  }

  /** The first blocks of an input, which stays at its start. The last may be cut short. */
  public static BlockReader sample(Storage.Container container, ByteReader in) throws IOException {
    ByteReader sample = ByteReader.of(in.name(), in.peek(SAMPLE_BYTES));
    BlockReader blocks = open(container, sample, new Ledger());
    return () -> sample.expanded() < ContainerProbe.MOST_EXPANDED ? blocks.next() : null;
  }

  private static boolean endsWithMarker(ByteReader in, byte[] sample) throws IOException {
    byte[] last = Arrays.copyOfRange(sample, sample.length - 4, sample.length);
    if (sample.length == SAMPLE_BYTES) {
      if (!in.canSeek()) {
        return false;
      }
      in.seek(in.size() - 4);
      last = in.peek(4);
      in.seek(0);
    }
    int word = ByteBuffer.wrap(last).getInt();
    return word == SimhSyntax.MARK || word == SimhSyntax.END_OF_MEDIUM;
  }
}
