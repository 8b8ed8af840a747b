package dev.unreel.pipelines.page;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SurveyedFile;
import dev.unreel.pipelines.inspect.sample.Volume;

/** A bar for each file of a tape, in which each block is as wide as it is long. */
public final class TapeMap {
  private static final int MOST_FILES = 60;
  private static final double WIDTH = 1000;

  private TapeMap() {}

  public static void write(Volume volume, Html page) {
    if (!volume.isTape()) {
      return;
    }
    page.section("map", "Files and blocks");
    if (!volume.whole() || volume.files().size() > MOST_FILES) {
      page.note("Only the start of the tape is drawn, so its last file here may have more blocks.");
    }
    long largest = volume.files().stream().mapToLong(SurveyedFile::bits).max().orElse(1);
    for (SurveyedFile file : volume.files().stream().limit(MOST_FILES).toList()) {
      page.open("p", "class", "file").element("b", file.file().toString());
      page.text(" " + file.summary()).close();
      page.drawing("bar", (long) WIDTH, 10, "role", "img", "aria-label", file.sizes());
      blocks(file, WIDTH / Math.max(1, largest), page);
      page.close();
    }
    if (!volume.labels().isEmpty()) {
      page.open("details").element("summary", Plurals.of(volume.labels().size(), "label"));
      page.element("pre", String.join("\n", volume.labels())).close();
    }
    page.close();
  }

  private static void blocks(SurveyedFile file, double scale, Html page) {
    double x = 0;
    long drawn = 0;
    for (SurveyedFile.BlockRun run : file.runs()) {
      double each = run.bitsEach() * scale;
      long parts = each >= 4 ? run.blocks() : 1;
      double width = each * run.blocks() / parts;
      String title =
          Plurals.format(
              "%s %s: %,d bytes%s",
              run.blocks() == 1 ? "block" : "blocks",
              Plurals.range(drawn + 1, drawn + run.blocks()),
              file.bytes(run.bitsEach()),
              run.bad() ? ", bad" : "");
      for (long i = 0; i < parts; i++, x += width) {
        rectangle(x, Math.max(1, width - 1.5), run.bad() ? "bad" : "block", title, page);
      }
      drawn += run.blocks();
    }
    if (drawn < file.blocks()) {
      rectangle(x, Math.max(1, file.bits() * scale - x), "c-zero", "the other blocks", page);
    }
  }

  private static void rectangle(double x, double width, String style, String title, Html page) {
    String left = Plurals.format("%.1f", x);
    page.open(
        "rect", "x", left, "width", Plurals.format("%.1f", width), "height", 10, "class", style);
    page.element("title", title).close();
  }
}
