package dev.unreel.schemas.declaration;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.charset.CharacterSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a declaration says of a field beside its type.
 *
 * @param at the position in the record, in bits
 * @param redefines the earlier member of the same group that this one lies over
 * @param onError null where the field follows its group
 * @param charset the set that the field names for itself, which its type already has
 * @param length the size of a string or skip that varies; the field's type is then of length 0,
 *     unless its room is reserved
 * @param form what {@code as} makes of the value
 * @param until what ends an array before its count does
 * @param reserve whether an array takes the room of its most elements, and a field whose {@code
 *     when} is false its own; null for the default, under which an array does not and such a field
 *     does
 * @param expect what must hold of each occurrence
 * @param nullIf what makes an occurrence null
 * @param trim null for the default, which is {@link Trim#RIGHT}
 * @param initial what is written in the field, or those inside it, that the output does not have
 * @param level the level number that a copybook gave the field; 0 if it has none
 */
public record DeclaredOptions(
    @Nullable Occurs occurs,
    @Nullable Formula at,
    @Nullable String redefines,
    @Nullable Formula when,
    boolean omit,
    @Nullable OnError onError,
    @Nullable CharacterSet charset,
    @Nullable VariableLength length,
    @Nullable OutputForm form,
    @Nullable Until until,
    @Nullable Boolean reserve,
    @Nullable Formula expect,
    @Nullable Formula nullIf,
    @Nullable GatheredRuns gather,
    @Nullable JoinedFields join,
    @Nullable Trim trim,
    WriteOptions fitting,
    @Nullable InitialValue initial,
    int level) {
  public static final DeclaredOptions NONE =
      new DeclaredOptions(
          null,
          null,
          null,
          null,
          false,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          WriteOptions.INHERITED,
          null,
          0);

  /** Every formula among the options. */
  public Stream<Formula> formulas() {
    Stream<Formula> tests = Stream.of(until == null ? null : until.sentinel(), expect, nullIf);
    return Stream.concat(placingFormulas(), tests.filter(Objects::nonNull));
  }

  /** The formulas that say where the field's bits are, without those that test its value. */
  public Stream<Formula> placingFormulas() {
    Stream<Formula> own =
        Stream.of(
            occurs == null ? null : occurs.count(),
            at,
            when,
            length == null ? null : length.count());
    return Stream.concat(
        join == null ? Stream.empty() : join.parts().stream(), own.filter(Objects::nonNull));
  }

  /** Whether the field is an array that takes the room of its most elements. */
  public boolean reservesElements() {
    return occurs != null && Boolean.TRUE.equals(reserve);
  }

  /** Whether the field is text whose length varies within a fixed room. */
  public boolean reservesText() {
    return length != null && length.reserved();
  }

  /** Whether the field takes no room when its {@code when} is false. */
  public boolean vanishes() {
    return when != null && Boolean.FALSE.equals(reserve);
  }

  /** A copy with some options changed, as in {@code edited(draft -> draft.omit = true)}. */
  public DeclaredOptions edited(Consumer<Draft> edit) {
    Draft draft = new Draft();
    edit.accept(draft);
    return draft.options();
  }

  /** A copy of these options that may be changed. */
  public final class Draft {
    public @Nullable Occurs occurs = occurs();
    public @Nullable Formula at = at();
    public @Nullable String redefines = redefines();
    public @Nullable Formula when = when();
    public boolean omit = omit();
    public @Nullable OnError onError = onError();
    public @Nullable CharacterSet charset = charset();
    public @Nullable VariableLength length = length();
    public @Nullable OutputForm form = form();
    public @Nullable Until until = until();
    public @Nullable Boolean reserve = reserve();
    public @Nullable Formula expect = expect();
    public @Nullable Formula nullIf = nullIf();
    public @Nullable GatheredRuns gather = gather();
    public @Nullable JoinedFields join = join();
    public @Nullable Trim trim = trim();
    public WriteOptions fitting = fitting();
    public @Nullable InitialValue initial = initial();
    public int level = level();

    private Draft() {}

    private DeclaredOptions options() {
      return new DeclaredOptions(
          occurs, at, redefines, when, omit, onError, charset, length, form, until, reserve, expect,
          nullIf, gather, join, trim, fitting, initial, level);
    }
  }
}
