package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing takes a file system for a local one. */
class ObjectStoreTest extends AtDesk {

  @Test
  void aFileIsReadProvedAndWrittenBackThere() throws IOException {
    desk.succeed("read store://SOUND@in.d* -d @d.yaml -o store://SOUND@parts");
    desk.succeed("verify store://SOUND@in.dat -d @d.yaml --against store://SOUND@parts");
    desk.succeed("write store://SOUND@parts -d @d.yaml -o store://SOUND@back.dat");

    assertThat(Files.readAllBytes(desk.file("back.dat")), is(Desk.RECORDS));
    assertThat(desk.files().keySet(), everyItem(not(containsString(".unreel-"))));
  }

  @Test
  void anInputIsNotReplacedThere() {
    CommandRun run =
        desk.run("write store://SOUND@*.csv -d @d.yaml -o store://SOUND@in.csv --overwrite");

    assertThat(run.err(), containsString("also an input"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"store://SOUND@out*", "nowhere://bucket/out"})
  void anOutputThatCannotBeThereIsRefused(String output) {
    CommandRun run = desk.run("read @in.dat -d @d.yaml -o " + output);

    assertThat(run.err(), startsWith("unreel: " + desk.words(output)[0]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--watch --settle 10ms --until-idle 100ms"})
  void anObjectThatIsDecompressedAsItComesIsReadWhole(String watch) throws IOException {
    try (OutputStream out = Files.newOutputStream(desk.file("many.dat"))) {
      for (int i = 0; i < 50; i++) {
        out.write(Desk.RECORDS);
      }
    }

    CommandRun run =
        desk.succeed("read store://TRANSCODED@many.* -d @d.yaml -o @out --split-size 60 " + watch);

    assertThat(run.err(), containsString("100 records"));
  }
}
