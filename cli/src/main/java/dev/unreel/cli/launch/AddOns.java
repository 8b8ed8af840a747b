package dev.unreel.cli.launch;

import dev.unreel.schemas.error.RefusedException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** What a command line needs beside the core: extras by their names, and the jars of plug-ins. */
record AddOns(Set<String> extras, List<Path> plugins) {
  private static final String EXTRAS = "UNREEL_EXTRAS";
  private static final String PLUGINS = "UNREEL_PLUGINS";

  static AddOns askedFor(List<String> arguments, Map<String, String> variables, List<String> known)
      throws IOException {
    List<String> own = arguments.stream().takeWhile(given -> !given.equals("--")).toList();
    Set<String> extras = new LinkedHashSet<>(listed(variables.get(EXTRAS), "[, ]"));
    for (String name : extras) {
      if (!known.contains(name)) {
        throw new RefusedException(
            EXTRAS + ": there is no extra '" + name + "'", "there are " + String.join(", ", known));
      }
    }
    known.stream().filter(name -> isAskedFor(name, own)).forEach(extras::add);

    List<String> places = new ArrayList<>(valuesOf("--plugin", own));
    places.addAll(listed(variables.get(PLUGINS), File.pathSeparator));
    List<Path> plugins = new ArrayList<>();
    for (String place : places) {
      plugins.addAll(jarsAt(Path.of(place).toAbsolutePath()));
    }
    return new AddOns(extras, plugins);
  }

  boolean isEmpty() {
    return extras.isEmpty() && plugins.isEmpty();
  }

  /** An extra is named as a runner or a format, by a file's extension, or as an option's prefix. */
  private static boolean isAskedFor(String extra, List<String> arguments) {
    return Stream.of("--runner", "--format")
            .flatMap(option -> valuesOf(option, arguments).stream())
            .anyMatch(extra::equalsIgnoreCase)
        || (!arguments.isEmpty() && arguments.get(0).startsWith(extra + "-"))
        || arguments.stream()
            .map(given -> given.toLowerCase(Locale.ROOT))
            .anyMatch(given -> given.startsWith("--" + extra + "-") || given.endsWith("." + extra));
  }

  private static List<String> valuesOf(String option, List<String> arguments) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith(option + "=")) {
        values.add(arguments.get(i).substring(option.length() + 1));
      } else if (i > 0 && arguments.get(i - 1).equals(option)) {
        values.add(arguments.get(i));
      }
    }
    return values;
  }

  private static List<String> listed(@Nullable String text, String separator) {
    return Stream.ofNullable(text)
        .flatMap(all -> Stream.of(all.split(separator)))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** A class loader would pass over a missing or broken jar without a word. */
  private static List<Path> jarsAt(Path place) throws IOException {
    List<Path> jars =
        Files.isDirectory(place) ? Installation.filesIn(place, "*.jar") : List.of(place);
    String hint = "name a plug-in's jar, or a folder that holds it and its libraries";
    if (jars.isEmpty() || !Files.exists(place)) {
      throw new RefusedException("there is no jar at " + place, hint);
    }
    for (Path jar : jars) {
      try {
        new ZipFile(jar.toFile()).close();
      } catch (ZipException e) {
        throw new RefusedException(jar + " is not a jar", hint);
      }
    }
    return jars;
  }
}
