package dev.unreel.transforms.encode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;

/** A record that cannot be encoded. It has no stack trace: bad data is common, not a bug. */
public final class UnfitRecordException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Fault fault;
  private final Condition condition;

  private UnfitRecordException(Fault fault, Condition condition) {
    super(fault.reason(), null, false, false);
    this.fault = fault;
    this.condition = condition;
  }

  /** A value, shown as {@code found}, that raised a condition in its field. */
  public static UnfitRecordException of(Field field, ConditionException cause, String found) {
    String reason =
        "%s is %s, but %s (%s)"
            .formatted(field.title(), field.spelling(), cause.reason(), cause.condition());
    return new UnfitRecordException(
        new Fault(Fault.Kind.UNFIT_VALUE, field.path(), field.offset().least(), reason, found),
        cause.condition());
  }

  /** A field that is at odds with the rest of its record; {@code problem} follows its name. */
  static UnfitRecordException contradiction(Field field, String problem) {
    String reason = field.title() + " " + problem;
    return of(
        new Fault(Fault.Kind.CONTRADICTION, field.path(), field.offset().least(), reason, ""));
  }

  /** Avro data that no writer would have made. */
  static UnfitRecordException damaged(String reason) {
    return of(Fault.of(Fault.Kind.DAMAGE, reason));
  }

  /** Any other fault. */
  public static UnfitRecordException of(Fault fault) {
    return new UnfitRecordException(fault, Condition.ERROR);
  }

  public Fault fault() {
    return fault;
  }

  Condition condition() {
    return condition;
  }
}
