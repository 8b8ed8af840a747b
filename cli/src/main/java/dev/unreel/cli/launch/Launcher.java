package dev.unreel.cli.launch;

import dev.unreel.cli.Main;
import dev.unreel.schemas.error.RefusedException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The entry point of {@code java -jar unreel.jar} and of {@code bin/unreel}. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    try {
      Installation installation = Installation.find();
      AddOns addOns = AddOns.askedFor(List.of(args), System.getenv(), installation.extras());
      if (addOns.isEmpty()) {
        Main.main(args);
        return;
      }
      // An extra brings the core's libraries too, in versions that suit both, so it goes first.
      Set<Path> classPath = new LinkedHashSet<>(installation.classPathOf(addOns.extras()));
      classPath.addAll(installation.coreClassPath());
      classPath.addAll(addOns.plugins());
      runOn(classPath, args);
    } catch (IOException e) {
      System.err.println("unreel: " + e.getMessage());
      System.exit(e instanceof RefusedException ? 2 : 1);
    }
  }

  private static void runOn(Set<Path> classPath, String[] args)
      throws IOException, ReflectiveOperationException {
    List<URL> places = new ArrayList<>();
    for (Path entry : classPath) {
      places.add(entry.toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    // Runners send a cluster the jars that this property names.
    System.setProperty(
        "java.class.path",
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    loader
        .loadClass(Main.class.getName())
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }
}
