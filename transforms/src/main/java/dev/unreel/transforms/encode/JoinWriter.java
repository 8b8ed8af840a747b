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

/**
 * Writes a field that is joined from earlier ones into those of its parts that the data does not
 * give itself.
 */
final class JoinWriter implements OccurrenceWriter {
  private final ElementaryStorage leaf;
  private final List<Part> parts;
  private final @Nullable String separator;

  /** A part's values, and its own writer. */
  record Part(ElementaryStorage leaf, OccurrenceWriter content) {
    long room() {
      return leaf.field.elementSize().least();
    }
  }

  JoinWriter(ElementaryStorage leaf, List<Part> parts, @Nullable String separator) {
    this.leaf = leaf;
    this.parts = parts;
    this.separator = separator;
  }

  @Override
  public long write(EncodeState draft, long at, int tag) {
    int index = draft.in.position();
    draft.join(leaf.field);
    boolean saved = true;
    boolean open = false;
    for (Part part : parts) {
      long position = draft.probe.position(part.leaf().field, false);
      saved &= position == RecordProbe.ABSENT || draft.saved.covers(position, part.room());
      open |= isOpen(draft, part);
      draft.overlapped |= part.leaf().field.isOutput();
      draft.valueEnd = Math.max(draft.valueEnd, position + part.room());
    }
    if (saved && !draft.saved.isEmpty() && leaf.holds(tag, draft.saved.bits, at, 0)) {
      return at;
    }
    draft.markEdited(index);
    draft.remarks.field = leaf.field.id();
    try {
      if (open) {
        distribute(draft, leaf.writeAlone(tag, draft.remarks));
      } else {
        leaf.skip(draft.in, tag);
      }
    } catch (ConditionException e) {
      draft.defer(parts.get(0).leaf().field, leaf.unfit(index, tag, e));
    }
    return at;
  }

  @Override
  public long fill(EncodeState draft, long at) {
    draft.origins[leaf.field.id()] = EncodeState.Origin.FILLER;
    return at;
  }

  @Override
  public boolean isUnset(EncodeState draft, long at, long end) {
    return !leaf.hasValue(draft.bits, at, 0);
  }

  @Override
  public boolean unset(EncodeState draft, long at, long end) {
    for (Part part : parts) {
      long position = draft.probe.position(part.leaf().field, false);
      if (isOpen(draft, part) && !part.leaf().field.isOutput()) {
        part.content().unset(draft, position, position + part.room());
      }
    }
    return true;
  }

  /** Shares out the bits of a value, which are UTF-8 if texts are joined. */
  void distribute(EncodeState draft, BitBuffer value) {
    if (separator == null) {
      long next = 0;
      for (Part part : parts) {
        ElementaryStorage target = part.leaf();
        if (isOpen(draft, part)) {
          target.scatter(
              Bits.slice(value.array(), next, target.type.bits()),
              draft.bits.array(),
              claim(draft, part));
        }
        next += target.type.bits();
      }
      return;
    }
    List<String> pieces = split(new String(value.toByteArray(), StandardCharsets.UTF_8), separator);
    for (int i = 0; i < parts.size(); i++) {
      ElementaryStorage target = parts.get(i).leaf();
      String piece = i < pieces.size() ? pieces.get(i) : "";
      if (isOpen(draft, parts.get(i))
          && target.field.hasFixedBits()
          && (target.type.isText() || !piece.isEmpty())) {
        target.store(valueOf(piece, target.type), draft.bits.array(), claim(draft, parts.get(i)));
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
              : Math.min(text.length(), from + width(part.leaf().type, text, from));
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
    if (type instanceof TextType || type instanceof BitType) {
      return type instanceof TextType fixed ? fixed.length() : (int) type.bits();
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

  private static boolean isOpen(EncodeState draft, Part part) {
    Field field = part.leaf().field;
    return draft.origins[field.id()] != EncodeState.Origin.DATA
        && field.options().join() == null
        && draft.probe.position(field, false) != RecordProbe.ABSENT;
  }

  private static long claim(EncodeState draft, Part part) {
    draft.derived.set(part.leaf().field.id());
    return draft.probe.position(part.leaf().field, false);
  }
}
