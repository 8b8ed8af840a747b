package dev.unreel.schemas.declaration;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.charset.CharacterSet;
import java.util.Objects;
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
  public static final DeclaredOptions NONE = new Builder().build();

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

  public Builder toBuilder() {
    return new Builder()
        .occurs(occurs)
        .at(at)
        .redefines(redefines)
        .when(when)
        .omit(omit)
        .onError(onError)
        .charset(charset)
        .length(length)
        .form(form)
        .until(until)
        .reserve(reserve)
        .expect(expect)
        .nullIf(nullIf)
        .gather(gather)
        .join(join)
        .trim(trim)
        .fitting(fitting)
        .initial(initial)
        .level(level);
  }

  /** Makes a changed copy. */
  public static final class Builder {
    private @Nullable Occurs occurs;
    private @Nullable Formula at;
    private @Nullable String redefines;
    private @Nullable Formula when;
    private boolean omit;
    private @Nullable OnError onError;
    private @Nullable CharacterSet charset;
    private @Nullable VariableLength length;
    private @Nullable OutputForm form;
    private @Nullable Until until;
    private @Nullable Boolean reserve;
    private @Nullable Formula expect;
    private @Nullable Formula nullIf;
    private @Nullable GatheredRuns gather;
    private @Nullable JoinedFields join;
    private @Nullable Trim trim;

    private WriteOptions fitting = WriteOptions.INHERITED;
    private @Nullable InitialValue initial;
    private int level;

    private Builder() {}

    public Builder occurs(@Nullable Occurs value) {
      occurs = value;
      return this;
    }

    public Builder at(@Nullable Formula value) {
      at = value;
      return this;
    }

    public Builder redefines(@Nullable String value) {
      redefines = value;
      return this;
    }

    public Builder when(@Nullable Formula value) {
      when = value;
      return this;
    }

    public Builder omit(boolean value) {
      omit = value;
      return this;
    }

    public Builder onError(@Nullable OnError value) {
      onError = value;
      return this;
    }

    Builder charset(@Nullable CharacterSet value) {
      charset = value;
      return this;
    }

    public Builder length(@Nullable VariableLength value) {
      length = value;
      return this;
    }

    public Builder form(@Nullable OutputForm value) {
      form = value;
      return this;
    }

    public Builder until(@Nullable Until value) {
      until = value;
      return this;
    }

    public Builder reserve(@Nullable Boolean value) {
      reserve = value;
      return this;
    }

    public Builder expect(@Nullable Formula value) {
      expect = value;
      return this;
    }

    public Builder nullIf(@Nullable Formula value) {
      nullIf = value;
      return this;
    }

    Builder gather(@Nullable GatheredRuns value) {
      gather = value;
      return this;
    }

    public Builder join(@Nullable JoinedFields value) {
      join = value;
      return this;
    }

    Builder trim(@Nullable Trim value) {
      trim = value;
      return this;
    }

    Builder fitting(WriteOptions value) {
      fitting = value;
      return this;
    }

    public Builder initial(@Nullable InitialValue value) {
      initial = value;
      return this;
    }

    /** The level number that a copybook gave the field; 0 if it has none. */
    public Builder level(int value) {
      level = value;
      return this;
    }

    public DeclaredOptions build() {
      return new DeclaredOptions(
          occurs, at, redefines, when, omit, onError, charset, length, form, until, reserve, expect,
          nullIf, gather, join, trim, fitting, initial, level);
    }
  }
}
