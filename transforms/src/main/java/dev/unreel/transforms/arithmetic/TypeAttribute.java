package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.source.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The attributes of a number type, under Ada's names. Integers have only the first two. */
enum TypeAttribute {
  FIRST,
  LAST,
  SMALL,
  LARGE,
  EPSILON,
  DIGITS,
  EMAX,
  SAFE_EMAX,
  MACHINE_EMIN,
  MACHINE_EMAX,
  MACHINE_MANTISSA,
  MACHINE_RADIX,
  MACHINE_OVERFLOWS,
  MACHINE_ROUNDS,
  DEFAULT_AFT,
  DEFAULT_EXP;

  static Map<String, Object> all(NumberModel<?> model) {
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (TypeAttribute attribute :
        model instanceof FloatModel ? List.of(values()) : List.of(FIRST, LAST)) {
      attributes.put(attribute.toString(), attribute.of(model));
    }
    return Collections.unmodifiableMap(attributes);
  }

  /** A {@link MachineNumber}, a {@link Long} or a {@link Boolean}. */
  Object of(NumberModel<?> model) {
    return switch (this) {
      case FIRST -> model.first();
      case LAST -> model.last();
      case SMALL -> floats(model).small();
      case LARGE -> floats(model).large();
      case EPSILON -> floats(model).epsilon();
      case DIGITS -> (long) floats(model).digits();
      case EMAX -> floats(model).emax();
      case SAFE_EMAX -> floats(model).safeEmax();
      case MACHINE_EMIN -> floats(model).machineEmin();
      case MACHINE_EMAX -> floats(model).machineEmax();
      case MACHINE_MANTISSA -> (long) floats(model).machineMantissa();
      case MACHINE_RADIX -> (long) floats(model).machineRadix();
      case MACHINE_OVERFLOWS -> floats(model).machineOverflows();
      case MACHINE_ROUNDS -> floats(model).machineRounds();
      case DEFAULT_AFT -> (long) floats(model).defaultAft();
      case DEFAULT_EXP -> (long) FloatModel.DEFAULT_EXP;
    };
  }

  /** Whether its value is a number of the type that it describes. */
  boolean isOfItsType() {
    return compareTo(EPSILON) <= 0;
  }

  private FloatModel floats(NumberModel<?> model) {
    if (model instanceof FloatModel floats) {
      return floats;
    }
    throw new IllegalArgumentException(
        "an integer has no attribute '" + this + "'; try short-float'" + this);
  }

  @Override
  public String toString() {
    return Names.key(name());
  }
}
