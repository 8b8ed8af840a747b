package dev.unreel.cli.damage;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.oneOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.cli.Case;
import dev.unreel.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Gives a damaged input to the commands, none of which may crash. */
final class Commands {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Commands() {}

  /** Those that need no pipeline. */
  static void look(Path input, Path descriptor) {
    run("read", input, "-d", descriptor);
    run("inspect", input);
    run("dump", input);
  }

  /** Reads into a folder, adds up what it holds, and gets the input back from it. */
  static void prove(Path input, Path descriptor, Reading expected, Path folder) throws IOException {
    Path out = folder.resolve("out");
    CommandRun read =
        run(
            "read",
            input,
            "-d",
            descriptor,
            "-o",
            out,
            "--format",
            "jsonl",
            "--lossless",
            "--keep-going",
            "--split-size",
            "1K");
    assertThat(read.err(), read.status(), is(expected.rejects > 0 ? 3 : 0));

    JsonNode bits = JSON.readTree(out.resolve("report.json").toFile()).get("bits");
    long rejectBits = 0;
    for (String line : Files.readAllLines(out.resolve("rejects.jsonl"))) {
      rejectBits += JSON.readTree(line).get("bitLength").asLong();
    }
    assertThat(bits.get("rejects").asLong(), is(rejectBits));
    assertThat(bits.valueStream().mapToLong(JsonNode::asLong).sum(), is(Files.size(input) * 8));
    assertThat(Case.partLines(out), hasSize(expected.records.size()));

    Path restored = folder.resolve("restored-" + input.getFileName());
    CommandRun write = run("write", out, "-o", restored);
    assertThat(write.err(), Files.mismatch(input, restored), is(-1L));
    CommandRun verify = run("verify", input, "--against", out);
    assertThat(verify.out() + verify.err(), verify.status(), is(oneOf(0, 3)));
  }

  private static CommandRun run(Object... arguments) {
    CommandRun run = CommandRun.unreel(arguments);
    assertThat(run.err(), not(matchesPattern("(?s).*(Exception|\tat |a bug|out of memory).*")));
    assertThat(run.err(), run.status(), is(oneOf(0, 1, 3)));
    return run;
  }
}
