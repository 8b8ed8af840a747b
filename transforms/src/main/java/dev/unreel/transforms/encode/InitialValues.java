package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.InitialValue;
import dev.unreel.schemas.expression.StoredConstant;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.ConstantCodes;
import dev.unreel.transforms.decode.StoredComparison;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** What VALUE clauses put in FILLER and omitted fields, where that is not the usual filler. */
final class InitialValues {
  private final Layout layout;
  private final Filler filler;

  /** By a field's id, the one whose clause covers it: itself, or a group around it. */
  private final Map<Integer, Field> owners = new TreeMap<>();

  InitialValues(Layout layout, Filler filler) {
    this.layout = layout;
    this.filler = filler;
    find(layout.record(), null, false);
  }

  boolean isEmpty() {
    return owners.isEmpty();
  }

  @Nullable Field owner(Field field) {
    return owners.get(field.id());
  }

  /**
   * The bits of a field that starts {@code shift} bits into its owner; null if it cannot hold them.
   */
  byte @Nullable [] image(Field field, Field owner, long shift, long bits) {
    InitialValue initial = Objects.requireNonNull(owner.options().initial());
    Type type = Objects.requireNonNull(field.type());
    byte[] image = new byte[Bits.bytesFor(bits)];
    if (initial.number() != null && owner.id() == field.id() && !type.isText()) {
      if (bits != type.bits() || field.options().gather() != null) {
        return null;
      }
      try {
        Codec.of(type).write(Real.of(initial.number()), Rounding.DEFAULT, image, 0);
        return image;
      } catch (ConditionException unfit) {
        return null;
      }
    }
    CharacterSet charset = StoredComparison.charset(field).orElse(layout.machine().charset());
    StoredConstant constant = initial.image();
    ConstantCodes codes = constant == null ? null : ConstantCodes.of(constant, charset);
    if (codes == null || type instanceof VaryingType) {
      return null;
    }
    codes.put((int) charset.codesIn(shift), image, 0, bits);
    return image;
  }

  /** Adds every initial value to a checksum of the layout. */
  void addTo(Checksum sum) {
    owners.forEach(
        (id, owner) -> {
          sum.update(id);
          sum.update(
              Objects.requireNonNullElse(first(layout.fields().get(id), owner), new byte[0]));
        });
  }

  private void find(Field field, @Nullable Field outer, boolean outerIsHidden) {
    Field owner = field.options().initial() != null ? field : outer;
    boolean hidden = outerIsHidden || !field.isOutput();
    field.members().forEach(member -> find(member, owner, hidden));
    if (owner != null
        && hidden
        && field.members().isEmpty()
        && field.type() != null
        && !(field.type() instanceof SkipType)
        && !isUsual(field, owner)) {
      owners.put(field.id(), owner);
    }
  }

  private boolean isUsual(Field field, Field owner) {
    StoredConstant constant = Objects.requireNonNull(owner.options().initial()).image();
    // A group's literal may give other characters to the later elements of an array in it.
    boolean even =
        owner.id() == field.id()
            || (constant != null && constant.characters().length() + constant.bytes().size() < 2);
    return even
        && Arrays.equals(first(field, owner), filler.image(field, field.elementSize().least()));
  }

  private byte @Nullable [] first(Field field, Field owner) {
    long shift = Math.max(0, field.offset().least() - owner.offset().least());
    return image(field, owner, shift, field.elementSize().least());
  }
}
