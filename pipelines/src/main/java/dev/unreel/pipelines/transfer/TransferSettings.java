package dev.unreel.pipelines.transfer;

import dev.unreel.connector.WatchFiles;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.schemas.error.RefusedException;
import java.io.Serializable;
import java.util.List;
import org.joda.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * All that a user has chosen for a transfer. Text that was not chosen is empty. The public class
 * changes only a fresh {@link #copy}, so settings that a job has been given never change.
 */
public final class TransferSettings implements Serializable, Cloneable {
  private static final long serialVersionUID = 1L;

  public String folder = "";
  public String target = "";
  public String table = "";
  public String format = "";
  public String codec = "";
  public boolean lossless;
  public boolean overwrite;
  public boolean resume;
  public boolean keepGoing;
  public long splitBytes;
  public long limit = Long.MAX_VALUE;
  public Duration window = Duration.standardMinutes(1);
  public Duration settlingTime = WatchFiles.DEFAULT_SETTLING_TIME;
  public @Nullable Duration idleTimeout;

  public TransferSettings copy() {
    try {
      return (TransferSettings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** The start of the target, which names its provider. The rest may hold a password. */
  public String scheme() {
    return target.substring(0, Math.max(0, target.indexOf(':')));
  }

  /** Refuses settings that do not suit a job on inputs that are known at the start. */
  public void checkForBatch() throws RefusedException {
    refuseIf(
        folder.isEmpty() && target.isEmpty(),
        "the transfer has no output",
        "name a folder or a target");
    refuseIf(
        !target.isEmpty() && (lossless || resume || !(format + codec).isEmpty()),
        "a transfer into a table cannot be lossless or resumed, and has no format or codec",
        "leave those out, or write to a folder alone");
    refuseIf(
        lossless && !List.of("avro", "jsonl").contains(partFormat(PartFormat.AVRO).extension()),
        "a lossless folder cannot be restored from " + format,
        "choose the format avro or jsonl");
    refuseIf(idleTimeout != null, "only a watch has an idle timeout", "watch, or leave it out");
    checkForFiles();
  }

  void checkForWatch() throws RefusedException {
    refuseIf(folder.isEmpty(), "a watch needs an output folder", "name one");
    refuseIf(
        lossless || overwrite || resume || !target.isEmpty(),
        "a watch cannot be lossless, overwrite, resume, or load a table",
        "leave those out; a watch always goes on from the windows that it finds");
    checkForFiles();
  }

  void checkForStream() throws RefusedException {
    refuseIf(
        lossless || resume || idleTimeout != null || !(folder + target + table).isEmpty(),
        "a transfer to a stream has no folder or table, and cannot be lossless, resumed or watched",
        "leave those out");
    refuseIf(
        !partFormat(PartFormat.JSONL).isText(),
        "the format " + format + " cannot go to a stream",
        "choose jsonl or csv, or write to a folder");
  }

  PartFormat partFormat(PartFormat usual) throws RefusedException {
    return PartFormat.of(format.isEmpty() ? usual.extension() : format, codec);
  }

  private void checkForFiles() throws RefusedException {
    refuseIf(limit != Long.MAX_VALUE, "only a transfer to a stream has a limit", "leave it out");
    refuseIf(target.isEmpty() && !table.isEmpty(), "a table needs a target", "name one");
    partFormat(PartFormat.AVRO);
  }

  public static void refuseIf(boolean wrong, String what, String hint) throws RefusedException {
    if (wrong) {
      throw new RefusedException(what, hint);
    }
  }
}
