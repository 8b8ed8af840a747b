package dev.unreel.pipelines.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.error.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * A job's permission to write a file, or numbered reels, and a file of rejects beside it. No report
 * names an earlier output of this kind, so only the files that are written anew are replaced.
 *
 * @param reel gives the name of a reel from its number, which starts at 1
 */
public record FileClaim(
    IntFunction<String> reel,
    boolean numbered,
    String rejects,
    boolean overwrite,
    ProtectedInputs originals) {
  private static final int SAMPLE_BYTES = 1 << 13;
  private static final Pattern REJECT =
      Pattern.compile("\\{\"file\":\".*\",\"\\w+\":\\d+,\"field\":");

  /**
   * Checks that the output may be written.
   *
   * @throws RefusedException if it would replace an input, or any file without {@code overwrite}
   */
  public void check() throws IOException {
    for (String name : reelsFrom(1)) {
      WholeFile.claim(name, overwrite, originals);
    }
    WholeFile.claim(rejects, overwrite, originals);
  }

  /**
   * Puts staged files in place, and on the disk, unless an input has changed or {@link #check} now
   * fails. The first reel appears last.
   *
   * @return warnings of files that stay, and could be taken for part of the output
   */
  public List<String> commit(List<ResourceId> reels, @Nullable ResourceId rejected)
      throws IOException {
    originals.requireUnchanged();
    check();
    for (int number = reelsFrom(1).size() + 1; number <= reels.size(); number++) {
      requireFree(reel.apply(number), "is no reel of an earlier output");
    }
    List<ResourceId> stale = new ArrayList<>();
    if (holdsRejects()) {
      stale.add(Folders.locate(rejects, false));
    } else if (rejected != null) {
      requireFree(rejects, "holds no rejects of an earlier job");
    }
    // A rename replaces a lone file in one step. Of several reels the old first one goes now, so
    // that a set that is half replaced cannot pass for whole.
    if (reels.size() > 1) {
      stale.add(Folders.locate(reel.apply(1), false));
    }
    try (Shutdown.Delay unused = Shutdown.delay()) {
      Folders.delete(stale);
      if (rejected != null) {
        Folders.publish(rejected, WholeFile.locate(rejects));
      }
      for (int number = reels.size(); number > 0; number--) {
        Folders.publish(reels.get(number - 1), WholeFile.locate(reel.apply(number)));
      }
    }
    List<String> beyond = reels.isEmpty() ? List.of() : reelsFrom(reels.size() + 1);
    return beyond.stream()
        .map(name -> name + " is no reel of this output, and stays beside it")
        .toList();
  }

  /** The files that have the names of reels, from this number up to the first gap. */
  private List<String> reelsFrom(int first) throws IOException {
    List<String> found = new ArrayList<>();
    for (int number = first; (numbered || number == 1) && exists(reel.apply(number)); number++) {
      found.add(reel.apply(number));
    }
    return found;
  }

  /** Whether the file of rejects is an earlier job's, by its first line. */
  private boolean holdsRejects() throws IOException {
    ResourceId file = Folders.locate(rejects, false);
    if (Folders.isLocal(file) ? !Files.isRegularFile(Folders.asLocal(rejects)) : !exists(rejects)) {
      return false;
    }
    try (InputStream in = Folders.open(file)) {
      return REJECT.matcher(new String(in.readNBytes(SAMPLE_BYTES), UTF_8)).lookingAt();
    }
  }

  private static void requireFree(String name, String reason) throws IOException {
    if (exists(name)) {
      throw new RefusedException(
          name + " exists, and " + reason, "move it away, or choose another name");
    }
  }

  private static boolean exists(String name) throws IOException {
    return Folders.exists(Folders.locate(name, false));
  }
}
