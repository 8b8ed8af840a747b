package dev.unreel.pipelines.files;

import dev.unreel.connector.input.Input;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that a job reads. Its output replaces none, by whatever name or link. */
public final class ProtectedInputs {
  private final List<String> names = new ArrayList<>();
  private final Map<Object, String> byIdentity = new HashMap<>();
  private final List<Input> unchecked = new ArrayList<>();
  private int identified;

  public static ProtectedInputs of(List<Input> inputs) {
    ProtectedInputs originals = new ProtectedInputs();
    inputs.forEach(input -> originals.names.add(input.name()));
    originals.unchecked.addAll(inputs);
    return originals;
  }

  /** Adds a descriptor's file, and all that it imports. */
  public ProtectedInputs and(Descriptor descriptor) {
    names.addAll(descriptor.copy().files().keySet());
    return this;
  }

  public ProtectedInputs and(@Nullable Path file) {
    if (file != null) {
      names.add(file.toString());
    }
    return this;
  }

  /** Checks the inputs once they have been read. Several outputs of one job share the check. */
  void requireUnchanged() throws IOException {
    for (Input input : unchecked) {
      input.requireUnchanged();
    }
    unchecked.clear();
  }

  /**
   * Throws {@link RefusedException} if this existing file, which is to be replaced, is one of them.
   */
  void requireNotAmong(String file) throws IOException {
    for (String name : names.subList(identified, names.size())) {
      byIdentity.putIfAbsent(identity(name), name);
    }
    identified = names.size();
    String original = byIdentity.get(identity(file));
    if (original != null) {
      throw new RefusedException(
          file
              + " is also an input"
              + (original.equals(file) ? "" : ", as " + original)
              + ", and would be replaced",
          "choose another name for the output");
    }
  }

  private static Object identity(String name) {
    try {
      Path path = Folders.asLocal(name);
      Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      return key != null ? key : path.toRealPath();
    } catch (IOException | InvalidPathException notLocal) {
      return name;
    }
  }
}
