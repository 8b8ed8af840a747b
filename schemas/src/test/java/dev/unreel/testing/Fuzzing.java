package dev.unreel.testing;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What {@code .ci/fuzz} and the tests share. A target is a public class {@code NameFuzzer} with two
 * public static methods: {@code void fuzzerTestOneInput(byte[])}, which throws only at a fault, and
 * {@code List<byte[]> seeds()}. It runs without the test libraries, and keeps any files in the
 * temporary folder. Inputs that once failed are resources under {@code fuzz/Name}.
 */
public final class Fuzzing {
  private Fuzzing() {}

  /** Writes the first inputs of the target that the first argument names into a folder. */
  public static void main(String[] arguments) throws Exception {
    for (Map.Entry<String, byte[]> input : inputs(Class.forName(arguments[0])).entrySet()) {
      Files.write(Path.of(arguments[1], input.getKey()), input.getValue());
    }
  }

  /** Gives a target its seeds and the inputs that once failed, and fails at the first fault. */
  public static void replay(Class<?> target) throws Exception {
    Method test = target.getMethod("fuzzerTestOneInput", byte[].class);
    for (Map.Entry<String, byte[]> input : inputs(target).entrySet()) {
      try {
        test.invoke(null, input.getValue());
      } catch (InvocationTargetException e) {
        throw new AssertionError(
            target.getSimpleName() + " fails on " + input.getKey() + ": " + e.getCause(),
            e.getCause());
      }
    }
  }

  /** The contents of the files under a folder of the project whose names match a pattern. */
  public static List<byte[]> files(String folder, String pattern) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (Path file : list(Outside.root().resolve(folder))) {
      if (file.getFileName().toString().matches(pattern)) {
        contents.add(Files.readAllBytes(file));
      }
    }
    return contents;
  }

  private static Map<String, byte[]> inputs(Class<?> target) throws Exception {
    Map<String, byte[]> inputs = new LinkedHashMap<>();
    for (Object seed : (List<?>) target.getMethod("seeds").invoke(null)) {
      inputs.put("seed-" + inputs.size(), (byte[]) seed);
    }
    if (inputs.isEmpty()) {
      throw new AssertionError(target.getSimpleName() + " has no seeds");
    }
    URL kept = target.getResource("/fuzz/" + target.getSimpleName().replaceFirst("Fuzzer$", ""));
    for (Path file : kept == null ? List.<Path>of() : list(Path.of(kept.toURI()))) {
      inputs.put(file.getFileName().toString(), Files.readAllBytes(file));
    }
    return inputs;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
