package dev.unreel.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test the names of an input, an output and a descriptor, none of which exists yet. */
abstract class WithFolders {
  @TempDir Path folder;
  Path in;
  Path out;
  Path descriptor;

  @BeforeEach
  void name() {
    in = folder.resolve("in");
    out = folder.resolve("out");
    descriptor = folder.resolve("d.yaml");
  }
}
