package dev.unreel.transforms.encode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.RecordProbe;
import dev.unreel.transforms.encode.scalar.ValueSources;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits the value of a joined field among its parts, and writes the parts that the data lacks. */
record JoinWriter(ElementaryStorage storage, List<Part> parts, @Nullable String separator)
    implements OccurrenceWriter {

  /** A part's values, and its own writer. */
  record Part(ElementaryStorage storage, OccurrenceWriter content) {
    /** Where its latest occurrence lies, or {@link RecordProbe#ABSENT}. */
    long position(EncodeState state) {
      return state.probe.position(storage.field, false);
    }

    long room() {
      return storage.field.elementSize().least();
    }
  }

  @Override
  public long write(EncodeState state, long at, int tag) {
    int index = state.in.position();
    state.join(storage.field);
    boolean saved = true;
    boolean open = false;
    for (Part part : parts) {
      long position = part.position(state);
      saved &= position == RecordProbe.ABSENT || state.saved.covers(position, part.room());
      open |= isOpen(state, part);
      state.overlapped |= part.storage().field.isOutput();
      state.valueEnd = Math.max(state.valueEnd, position + part.room());
    }
    if (saved && !state.saved.isEmpty() && storage.holds(tag, state.saved.bits, at, 0)) {
      return at;
    }
    state.markEdited(index);
    state.remarks.field = storage.field.id();
    try {
      if (open) {
        distribute(state, storage.writeAlone(tag, state.remarks));
      } else {
        storage.skip(state.in, tag);
      }
    } catch (ConditionException e) {
      state.defer(parts.get(0).storage().field, storage.unfit(index, tag, e));
    }
    return at;
  }

  @Override
  public long fill(EncodeState state, long at) {
    state.origins[storage.field.id()] = EncodeState.Origin.FILLER;
    return at;
  }

  @Override
  public boolean isUnset(EncodeState state, long at, long end) {
    return !storage.hasValue(state.bits, at, 0);
  }

  @Override
  public boolean unset(EncodeState state, long at, long end) {
    for (Part part : parts) {
      long position = part.position(state);
      if (isOpen(state, part) && !part.storage().field.isOutput()) {
        part.content().unset(state, position, position + part.room());
      }
    }
    return true;
  }

  /** Shares out the bits of a value, which are UTF-8 if texts are joined. */
  void distribute(EncodeState state, BitBuffer value) {
    if (separator == null) {
      long next = 0;
      for (Part part : parts) {
        ElementaryStorage target = part.storage();
        if (isOpen(state, part)) {
          target.scatter(
              Bits.slice(value.array(), next, target.type.bits()),
              state.bits.array(),
              claim(state, part));
        }
        next += target.type.bits();
      }
      return;
    }
    List<String> pieces = split(new String(value.toByteArray(), StandardCharsets.UTF_8), separator);
    for (int i = 0; i < parts.size(); i++) {
      ElementaryStorage target = parts.get(i).storage();
      String piece = i < pieces.size() ? pieces.get(i) : "";
      if (isOpen(state, parts.get(i))
          && target.field.hasFixedBits()
          && (target.type.isText() || !piece.isEmpty())) {
        target.store(valueOf(piece, target.type), state.bits.array(), claim(state, parts.get(i)));
      }
    }
  }

  private List<String> split(String text, String between) {
    if (!between.isEmpty()) {
      return List.of(text.split(Pattern.quote(between), parts.size()));
    }
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (Part part : parts) {
      boolean last = pieces.size() == parts.size() - 1;
      int to =
          last
              ? text.length()
              : Math.min(text.length(), from + width(part.storage().type, text, from));
      pieces.add(text.substring(from, to));
      from = to;
    }
    return pieces;
  }

  /** How many characters from here on are a part's. */
  private static int width(Type type, String text, int from) {
    int sign = text.startsWith("-", from) ? 1 : 0;
    if (type instanceof DecimalType decimal && decimal.scale() == 0) {
      return sign + decimal.digits();
    }
    if (type instanceof TextType fixed) {
      return fixed.length();
    }
    if (type instanceof BitType bits) {
      return bits.length();
    }
    int to = from + sign;
    while (to < text.length() && (Character.isDigit(text.charAt(to)) || text.charAt(to) == '.')) {
      to++;
    }
    return to - from;
  }

  private static Value valueOf(String piece, Type type) {
    if (type.isText()) {
      return new Value.Text(piece);
    }
    return type instanceof BitType ? new Value.BitString(piece) : ValueSources.number(piece);
  }

  private static boolean isOpen(EncodeState state, Part part) {
    Field field = part.storage().field;
    return state.origins[field.id()] != EncodeState.Origin.DATA
        && field.options().join() == null
        && part.position(state) != RecordProbe.ABSENT;
  }

  private static long claim(EncodeState state, Part part) {
    state.derived.set(part.storage().field.id());
    return part.position(state);
  }
}
