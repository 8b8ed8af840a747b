package dev.unreel.transforms.convert.script;

import dev.unreel.transforms.convert.Datum;
import dev.unreel.transforms.convert.Repair;
import dev.unreel.transforms.convert.workbench.Workbench;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One {@code convert} request: its source, and the fixes and the outcome that it expects. */
final class ConvertRequest {
  private final Procedure procedure;
  private final @Nullable Operand target;
  private final Datum source;
  private final boolean checked;
  private final StringBuilder fixes = new StringBuilder();
  private final @Nullable Condition condition;
  private final BitItems expected;
  private int fixed;

  /** Whether the outcome was the expected one, and what to print; the message may be empty. */
  record Verdict(boolean passed, String message) {}

  private record Outcome(@Nullable ConversionResult result, @Nullable ConditionException raised) {}

  /** Reads {@code item, ... {-> {conversion fix c}... {condition | item, ...}}}. */
  ConvertRequest(
      RequestWords request, Procedure procedure, Operand from, @Nullable Operand target) {
    this.procedure = procedure;
    this.target = target;
    if (request.isOver()) {
      throw new IllegalArgumentException("there is nothing to convert; write it as in c dec 36/1");
    }
    source = new BitItems(request, from.pad()).as(from.type());
    checked = request.take("->");
    condition = conditions(request);
    expected = new BitItems(request, target == null || procedure.choosesType() ? 0 : target.pad());
    request.finish();
    if (condition != null && !expected.digits().isEmpty()) {
      throw new IllegalArgumentException(
          "no bits can follow " + condition + ", which ends a conversion");
    }
  }

  Verdict run() {
    Outcome outcome = call();
    ConditionException raised = outcome.raised();
    if (raised != null) {
      return verdict(raised.condition() == condition, Workbench.describe(raised), null);
    }
    ConversionResult result = Objects.requireNonNull(outcome.result());
    String type = procedure.choosesType() ? result.target() + " " : "";
    return verdict(condition == null && result.matches(expected), type + result, result.target());
  }

  /** The nanoseconds that so many calls take. A call that raises a condition counts too. */
  long time(int calls) {
    long start = System.nanoTime();
    for (int i = 0; i < calls; i++) {
      call();
    }
    return System.nanoTime() - start;
  }

  private Outcome call() {
    fixed = 0;
    try {
      return new Outcome(procedure.call(source, target, this::fix), null);
    } catch (ConditionException e) {
      return new Outcome(null, e);
    }
  }

  private Verdict verdict(boolean matches, String outcome, @Nullable Operand chosen) {
    if (!checked) {
      return new Verdict(true, outcome);
    }
    if (matches && fixed == fixes.length()) {
      return new Verdict(true, "");
    }
    Operand type = chosen != null ? chosen : target;
    String wanted;
    if (matches) {
      wanted = "a conversion condition to fix with '" + fixes.charAt(fixed) + "'";
    } else if (condition != null) {
      wanted = condition.toString();
    } else if (type == null || expected.digits().isEmpty()) {
      wanted = "no condition";
    } else {
      wanted = new ConversionResult(type, expected.as(type.type())).toString();
    }
    return new Verdict(false, "expected " + wanted + ", but got " + outcome);
  }

  private void fix(Repair repair) {
    if (fixed < fixes.length()) {
      repair.onchar(fixes.charAt(fixed++));
    }
  }

  /** Takes the fixes, and gives the condition that is to end the conversion, if any. */
  private @Nullable Condition conditions(RequestWords request) {
    while (request.take("conversion")) {
      if (!request.take("fix")) {
        return Condition.CONVERSION;
      }
      String fix = request.next("the character after 'fix'");
      if (fix.length() != 1) {
        throw new IllegalArgumentException("'fix' takes one character, not '" + fix + "'");
      }
      fixes.append(fix);
      request.take(",");
    }
    return Arrays.stream(Condition.values())
        .filter(named -> request.take(named.toString()))
        .findFirst()
        .orElse(null);
  }
}
