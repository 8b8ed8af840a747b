package dev.unreel.transforms.encode;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.declaration.GatheredRuns;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroScalars;
import dev.unreel.transforms.avro.AvroSkipper;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.RecordProbe;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.encode.scalar.ValueWriter;
import dev.unreel.transforms.form.FormCodec;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.Objects;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** The values of a field that has a type: how they are stored, and whether some bits hold one. */
final class ElementaryStorage {
  private static final int LONGEST_NUMERAL = 40;

  final Field field;
  final Type type;
  private final Schema avro;
  private final AvroSkipper skipper;
  private final FormCodec codec;
  private final ValueWriter writer;
  private final ValueReader reader;
  private final RecordProbe.FieldValue inRecord;
  private final AvroInput in;
  private final AvroBuffer found;
  private final AvroBuffer wanted;
  private final BitBuffer alone;
  private @Nullable ValueWriter numerals;

  ElementaryStorage(Field field, FormCodec codec, boolean quick, EncodeState state) {
    this.field = field;
    this.type = Objects.requireNonNull(field.type());
    this.avro = AvroTypes.ofValue(field);
    this.skipper = AvroSkipper.of(avro);
    this.codec = codec;
    this.writer = quick ? ValueWriter.fastest(field, codec.writer(field)) : codec.writer(field);
    this.reader = codec.reader();
    this.inRecord =
        field.options().length() == null || field.options().reservesText()
            ? state.probe.compile(field, reader)
            : (bits, at, room, out) -> read(bits.array(), at, room, out);
    this.in = state.in;
    this.found = state.found;
    this.wanted = state.wanted;
    this.alone = state.alone;
  }

  /** Stores the next value in the room of the field. */
  void write(int tag, byte[] data, long at, long room, RemarkListener remarks) {
    if (field.options().gather() == null) {
      writer(tag).write(in, data, at, field.hasFixedBits() ? type.bits() : room, remarks);
    } else {
      scatter(writeAlone(tag, remarks).array(), data, at);
    }
  }

  /** Stores the next value by itself, in a buffer that the next call reuses. */
  BitBuffer writeAlone(int tag, RemarkListener remarks) {
    long bits = field.hasFixedBits() ? type.bits() : bitsOf(units(tag));
    alone.setSize(0);
    alone.setSize(bits);
    writer(tag).write(in, alone.array(), 0, bits, remarks);
    return alone;
  }

  /** Puts bits that are a value of the type where the field keeps them. */
  void scatter(byte[] value, byte[] data, long at) {
    GatheredRuns gather = field.options().gather();
    if (gather == null) {
      Bits.copy(value, 0, data, at, type.bits());
      return;
    }
    long next = 0;
    for (GatheredRuns.Range range : gather.ranges()) {
      int step = range.first() <= range.last() ? 1 : -1;
      for (long i = 0; i < range.bits(); i++) {
        Bits.put(data, at + range.first() + i * step, 1, Bits.get(value, next++, 1));
      }
    }
  }

  /**
   * Stores a constant in a field of a fixed size.
   *
   * @throws ConditionException if the field cannot hold it exactly
   */
  void store(Value value, byte[] data, long at) {
    byte[] image = new byte[Bits.bytesFor(type.bits())];
    if (Codec.of(type).write(value, Rounding.DEFAULT, image, 0)) {
      throw Condition.SIZE.because("the value would have to be rounded");
    }
    scatter(image, data, at);
  }

  /** The characters or bits that the next value needs; 0 if it cannot be stored at all. */
  long units(int tag) {
    int mark = in.position();
    try {
      return unitsIn(writer(tag).bitsNeeded(in));
    } catch (ConditionException raisedAgainByWriting) {
      return 0;
    } finally {
      in.seek(mark);
    }
  }

  long bitsOf(long units) {
    return type instanceof TextType text ? text.charset().offset(units) : units;
  }

  long unitsIn(long bits) {
    return type instanceof TextType text ? text.charset().codesIn(bits) : bits;
  }

  /** Whether the field, in these bits, reads as any value. */
  boolean hasValue(BitBuffer bits, long at, long room) {
    found.setSize(0);
    return inRecord.read(bits, at, room, found);
  }

  /** Whether a pattern is one that marks the field as never filled in. */
  boolean isUnset(byte[] pattern) {
    found.setSize(0);
    try {
      return !reader.read(pattern, 0, type.bits(), found, RemarkListener.NONE);
    } catch (InvalidValueException e) {
      return false;
    }
  }

  /** Whether it reads as the next value, which is then passed. */
  boolean holds(int tag, BitBuffer bits, long at, long room) {
    int mark = in.position();
    boolean same;
    try {
      same = hasValue(bits, at, room) && matches(tag, found.array(), 0, found.size());
    } catch (ConditionException unfit) {
      same = false;
    }
    if (!same) {
      in.seek(mark);
    }
    return same;
  }

  /**
   * Takes the next value, and says whether a decoded one is the same, or is what storing makes of
   * it.
   *
   * @throws ConditionException if they differ and it cannot be stored
   */
  boolean matches(int tag, byte[] decoded, int from, int to) {
    int mark = in.position();
    skip(in, tag);
    if (tag == ValueTags.VALUE
        && Arrays.equals(in.array(), mark, in.position(), decoded, from, to)) {
      return true;
    }
    in.seek(mark);
    BitBuffer own = writeAlone(tag, RemarkListener.NONE);
    wanted.setSize(0);
    return read(own.array(), 0, own.size(), wanted)
        && Arrays.equals(wanted.array(), 0, wanted.size(), decoded, from, to);
  }

  void skip(AvroInput input, int tag) {
    if (tag == ValueTags.VALUE) {
      skipper.skip(input);
      return;
    }
    for (int part = type instanceof ComplexType ? 2 : 1; part > 0; part--) {
      input.take(input.readLong());
    }
  }

  /** The fault of the value at this index of the input, which is passed. */
  UnfitRecordException unfit(int index, int tag, ConditionException cause) {
    in.seek(index);
    String shown = tag == ValueTags.NUMERAL ? shortened(in.readString()) : show(in);
    in.seek(index);
    skip(in, tag);
    return UnfitRecordException.of(field, cause, shown);
  }

  /** Takes the next value, which is of the field's Avro type, and spells it for a message. */
  String show(AvroInput input) {
    return avro.getType() == Schema.Type.RECORD
        ? avro.getFields().stream().map(part -> show(input, part.schema())).toList().toString()
        : show(input, avro);
  }

  private static String show(AvroInput input, Schema scalar) {
    int start = input.position();
    try {
      return AvroScalars.show(AvroScalars.read(input, scalar));
    } catch (ArithmeticException | DateTimeException outOfRange) {
      input.seek(start);
      return String.valueOf(input.readLong());
    }
  }

  /** The numeral of an exact float may have hundreds of digits. */
  private static String shortened(String numeral) {
    if (numeral.length() <= LONGEST_NUMERAL) {
      return numeral;
    }
    try {
      return "about " + new BigDecimal(numeral).round(MathContext.DECIMAL64);
    } catch (NumberFormatException e) {
      return AvroScalars.show(numeral);
    }
  }

  private ValueWriter writer(int tag) {
    if (tag == ValueTags.VALUE) {
      return writer;
    }
    if (numerals == null) {
      numerals = codec.numeralWriter(field);
    }
    return numerals;
  }

  private boolean read(byte[] data, long at, long bits, AvroBuffer out) {
    try {
      return reader.read(data, at, bits, out, RemarkListener.NONE);
    } catch (InvalidValueException e) {
      return false;
    }
  }
}
