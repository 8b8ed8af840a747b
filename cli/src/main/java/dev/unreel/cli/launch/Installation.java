package dev.unreel.cli.launch;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Where the jars of the command and its extras lie: in a release, or in a source tree. */
sealed interface Installation {
  /** In a source tree, {@code bin/unreel} says where that is. */
  static Installation find() throws IOException {
    List<Path> classPath = paths(System.getProperty("java.class.path"), File.pathSeparator);
    String tree = System.getProperty("unreel.sourceTree");
    return tree != null
        ? new SourceTree(Path.of(tree), classPath)
        : new Release(classPath.get(0).toRealPath().resolve("..").normalize());
  }

  /** The names of the extras that it has. */
  List<String> extras() throws IOException;

  List<Path> coreClassPath() throws IOException;

  List<Path> classPathOf(Collection<String> extras) throws IOException;

  /** All jars share one folder, in which {@code unreel-NAME.classpath} lists a part's libraries. */
  record Release(Path lib) implements Installation {
    @Override
    public List<String> extras() throws IOException {
      return filesIn(lib, "unreel-*.classpath").stream()
          .map(file -> String.valueOf(file.getFileName()).split("[-.]", -1)[1])
          .filter(name -> !name.equals("cli"))
          .toList();
    }

    @Override
    public List<Path> coreClassPath() throws IOException {
      List<Path> jars =
          new ArrayList<>(
              filesIn(lib, "unreel{,-schemas-*,-transforms-*,-connector-*,-pipelines-*}.jar"));
      jars.addAll(libraries("cli"));
      return jars;
    }

    @Override
    public List<Path> classPathOf(Collection<String> extras) throws IOException {
      List<Path> jars = new ArrayList<>();
      for (String extra : extras) {
        jars.addAll(filesIn(lib, "unreel-" + extra + "-*.jar"));
        jars.addAll(libraries(extra));
      }
      return jars;
    }

    private List<Path> libraries(String part) throws IOException {
      String list = Files.readString(lib.resolve("unreel-" + part + ".classpath"));
      return paths(list, ":").stream().map(lib::resolveSibling).toList();
    }
  }

  /** An extra is downloaded and built when it is first asked for. */
  record SourceTree(Path root, List<Path> coreClassPath) implements Installation {
    @Override
    public List<String> extras() throws IOException {
      return filesIn(root.resolve("extras"), "*").stream()
          .filter(folder -> Files.exists(folder.resolve("pom.xml")))
          .map(folder -> String.valueOf(folder.getFileName()))
          .toList();
    }

    @Override
    public List<Path> classPathOf(Collection<String> extras) throws IOException {
      List<Path> entries = new ArrayList<>();
      for (String extra : extras) {
        build("extras/" + extra);
        Path target = root.resolve("extras/" + extra + "/target");
        entries.add(target.resolve("classes"));
        entries.addAll(
            paths(Files.readString(target.resolve("libraries.classpath")), File.pathSeparator));
      }
      return entries;
    }

    private void build(String module) throws IOException {
      ProcessBuilder script =
          new ProcessBuilder(root.resolve("bin/build-if-stale").toString(), module);
      try {
        if (script.redirectError(Redirect.INHERIT).start().waitFor() != 0) {
          throw new IOException(module + " could not be built");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the build of " + module + " was stopped");
      }
    }
  }

  static List<Path> filesIn(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      return StreamSupport.stream(files.spliterator(), false).sorted().toList();
    }
  }

  private static List<Path> paths(String list, String separator) {
    return Stream.of(list.strip().split(separator)).map(Path::of).toList();
  }
}
