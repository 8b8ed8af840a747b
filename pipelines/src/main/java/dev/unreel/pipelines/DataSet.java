package dev.unreel.pipelines;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.source.DescriptorException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Legacy data, and the descriptor that says what it is. A data set only names its inputs; a job
 * finds them when it starts.
 *
 * <pre>{@code
 * DataSet payroll = DataSet.of(Descriptor.load(Path.of("payroll.yaml")), "tapes/*.tap");
 * }</pre>
 */
public final class DataSet implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern NAME = Pattern.compile("\\w[-\\w]*");

  private final String name;
  private final Descriptor descriptor;
  private final List<String> inputs;
  private final boolean byKind;
  private final @Nullable Listed listed;

  /**
   * Where a manifest lists a data set.
   *
   * @param places the file and line of each input, for messages
   */
  record Listed(String manifest, List<String> places) implements Serializable {}

  DataSet(
      String name,
      Descriptor descriptor,
      List<String> inputs,
      boolean byKind,
      @Nullable Listed listed) {
    this.name = name;
    this.descriptor = descriptor;
    this.inputs = List.copyOf(inputs);
    this.byKind = byKind;
    this.listed = listed;
  }

  /**
   * The data in these inputs, in this order. Each is a file or a glob on any of Beam's file
   * systems, or {@code -} for standard input. A watch takes folders too.
   */
  public static DataSet of(Descriptor descriptor, String... inputs) {
    return of(descriptor, List.of(inputs));
  }

  /** The same, from a list. */
  public static DataSet of(Descriptor descriptor, List<String> inputs) {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("a data set needs at least one input");
    }
    return new DataSet("", descriptor, inputs, false, null);
  }

  /**
   * The data sets of a manifest, as {@code unreel read --manifest} takes it.
   *
   * @throws DescriptorException if it, or a descriptor that it names, is at fault
   */
  public static List<DataSet> fromManifest(Path manifest) {
    return ManifestFile.load(manifest);
  }

  /**
   * A copy with a name, which its subfolder or table gets. It may have letters, digits, hyphens and
   * underscores.
   */
  public DataSet withName(String name) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "'" + name + "' cannot name a data set; use letters, digits, '-' and '_'");
    }
    return new DataSet(name, descriptor, inputs, byKind, listed);
  }

  /** A copy whose every kind of record is transferred to a subfolder or table of its own. */
  public DataSet byKind() {
    return new DataSet(name, descriptor.withKinds(), inputs, true, listed);
  }

  /** Its name, which is empty unless it was given one. */
  public String name() {
    return name;
  }

  public Descriptor descriptor() {
    return descriptor;
  }

  /** The names and globs, as they were given. */
  public List<String> inputs() {
    return inputs;
  }

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** The descriptor, which then also knows whether each kind is an output of its own. */
  Descriptor outputDescriptor() {
    return byKind ? descriptor.splitByKind() : descriptor;
  }

  /** The manifest that lists it, if one does. */
  @Nullable Path manifest() {
    return listed == null ? null : Path.of(listed.manifest());
  }

  /** The files that its inputs stand for now. */
  List<Input> find(InputFinder finder) throws IOException {
    List<Input> found = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      try {
        found.addAll(finder.named(List.of(inputs.get(i))));
      } catch (IOException e) {
        if (listed == null) {
          throw e;
        }
        String place = listed.places().get(i);
        throw new UnreelException(Diagnostic.at(place, String.valueOf(e.getMessage()), ""), e);
      }
    }
    return found;
  }
}
