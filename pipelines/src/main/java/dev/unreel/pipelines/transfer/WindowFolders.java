package dev.unreel.pipelines.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * The output of a watch: a subfolder for each window in which files arrived. Each is the output of
 * a read, with a list of the files that it holds, which is how a later watch knows them.
 */
record WindowFolders(OutputFolder root) implements Serializable {
  private static final int FORMAT_VERSION = 1;
  private static final Pattern NAME = Pattern.compile("\\d{8}T\\d{6}Z-\\p{XDigit}{8}");
  private static final DateTimeFormatter START =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** The content of {@link OutputFolder#ARRIVALS}. */
  record Listed(int formatVersion, List<ListedFile> files) {}

  /** A watch that is started again may meet a window twice, so its content is part of its name. */
  OutputFolder window(long startMillis, String content) {
    String hash = UUID.nameUUIDFromBytes(content.getBytes(UTF_8)).toString().substring(0, 8);
    return root.child(START.format(Instant.ofEpochMilli(startMillis)) + "-" + hash);
  }

  /** The names of all windows, finished or not, in order of time. */
  List<String> names() throws IOException {
    return root.children().stream().filter(NAME.asMatchPredicate()).sorted().toList();
  }

  static ResourceId stage(OutputFolder window, List<ListedFile> files) throws IOException {
    Listed listed = new Listed(FORMAT_VERSION, files);
    return window
        .staging()
        .stage(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(listed));
  }

  /** Removes what an earlier watch left unfinished, and gives the files that it finished. */
  List<ListedFile> takeOver() throws IOException {
    root.staging().remove();
    List<ListedFile> read = new ArrayList<>();
    for (String name : names()) {
      OutputFolder window = root.child(name);
      if (window.isComplete()) {
        read.addAll(files(window));
      } else {
        window.discard();
      }
    }
    return read;
  }

  private static List<ListedFile> files(OutputFolder window) throws IOException {
    ResourceId file = window.file(OutputFolder.ARRIVALS);
    try (InputStream in = Folders.open(file)) {
      Listed listed =
          new ObjectMapper()
              .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .readValue(in, Listed.class);
      if (listed.formatVersion() != FORMAT_VERSION) {
        throw new UnreelException(file + " is from a newer release", "go on with that one");
      }
      return listed.files();
    }
  }
}
