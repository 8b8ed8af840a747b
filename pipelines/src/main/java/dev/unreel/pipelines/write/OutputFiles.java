package dev.unreel.pipelines.write;

import dev.unreel.connector.label.OutputFile;
import java.util.ArrayList;
import java.util.List;

/** Divides the records of all pieces among the files of the output. No file is empty. */
final class OutputFiles {
  private final List<OutputFile> files = new ArrayList<>();

  /** How many records come before each file. */
  private final List<Long> starts = new ArrayList<>();

  private long leftOut;

  OutputFiles(List<PieceWriter.Done> pieces) {
    List<FileStart> all = new ArrayList<>();
    long records = 0;
    for (PieceWriter.Done piece : pieces) {
      for (FileStart start : piece.starts()) {
        if (all.isEmpty() || !all.get(all.size() - 1).origin().equals(start.origin())) {
          all.add(new FileStart(records + start.record(), start.origin()));
        }
      }
      records += piece.totals().records();
    }
    for (int i = 0; i < all.size(); i++) {
      long end = i + 1 < all.size() ? all.get(i + 1).record() : records;
      if (end > all.get(i).record()) {
        files.add(new OutputFile(files.size() + 1, all.get(i).origin().name(), end == records));
        starts.add(all.get(i).record());
      } else if (records > 0) {
        leftOut++;
      }
    }
    if (files.isEmpty()) {
      files.add(OutputFile.ONLY);
      starts.add(0L);
    }
  }

  List<Long> starts() {
    return starts;
  }

  int count() {
    return files.size();
  }

  /** The file of this number, from 1. */
  OutputFile get(int number) {
    return files.get(number - 1);
  }

  /**
   * How many records have been written when this file ends. The last file never ends by a count.
   */
  long end(OutputFile file) {
    return file.last() ? Long.MAX_VALUE : starts.get(file.number());
  }

  /** How many files of the source gave no record. */
  long leftOut() {
    return leftOut;
  }
}
