package dev.unreel.schemas.source;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.error.Diagnostic;
import java.util.Collection;
import java.util.List;

/** A fault in a descriptor or in a file that it imports: where, what, and what to try. */
public final class DescriptorException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int END_LENGTH = 500;

  private final Location location;
  private final String problem;
  private final String hint;
  private final String[] choices;

  @Internal
  public DescriptorException(Location location, String problem, String hint) {
    this(location, problem, hint, List.of());
  }

  private DescriptorException(
      Location location, String problem, String hint, Collection<String> choices) {
    super(Diagnostic.at(location.toString(), brief(problem), brief(hint)).toString());
    this.location = location;
    this.problem = brief(problem);
    this.hint = brief(hint);
    this.choices = choices.toArray(String[]::new);
  }

  /** A message may quote any amount of source, and its two ends say what is wrong. */
  private static String brief(String text) {
    return text.length() <= 2 * END_LENGTH
        ? text
        : text.substring(0, END_LENGTH) + " ... " + text.substring(text.length() - END_LENGTH);
  }

  /** The error for a name that is none of the {@code known} ones; it suggests the nearest. */
  @Internal
  public static DescriptorException unknown(
      Location location, String kind, String name, Collection<String> known) {
    return new DescriptorException(
        location, "unknown " + kind + " '" + name + "'", Names.suggestion(name, known), known);
  }

  public Diagnostic diagnostic() {
    return Diagnostic.at(location.toString(), problem, hint);
  }

  public Location location() {
    return location;
  }

  public String problem() {
    return problem;
  }

  /** The names that could have stood here, if the fault is an unknown one. */
  @Internal
  public List<String> choices() {
    return List.of(choices);
  }

  public String hint() {
    return hint;
  }
}
