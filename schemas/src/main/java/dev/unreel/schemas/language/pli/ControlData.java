package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.PliRules;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.DeclaredType;
import dev.unreel.schemas.type.PliTypes;
import dev.unreel.schemas.type.Type;
import org.jspecify.annotations.Nullable;

/** Pointers and the like, which meant something only to the running program but take up room. */
final class ControlData {
  private static final int WORD = 36;
  private static final int FULLWORD = 32;
  private static final int AREA_HEADER = 16;
  private static final int LARGEST_AREA = 1 << 18;

  private ControlData() {}

  static boolean declares(DeclaredAttribute attribute) {
    return attribute.is("pointer", "offset", "handle", "entry", "label", "format", "file", "area");
  }

  /** An item of up to a word is an unsigned number, and a larger one is a string of bits. */
  static Type type(
      DeclaredItem item,
      DeclaredAttribute kind,
      PliTypes.@Nullable Alignment alignment,
      Machine machine,
      ExtentEvaluator extents) {
    boolean multics = machine.pli() == PliRules.MULTICS;
    boolean unaligned = alignment == PliTypes.Alignment.UNALIGNED;
    int bits;
    int boundary;
    if (kind.is("area")) {
      int size = areaSize(item, kind, multics ? 1024 : 1000, extents);
      bits = multics ? size * WORD : (size + AREA_HEADER) * Byte.SIZE;
      boundary = 2 * (multics ? WORD : FULLWORD);
    } else if (!multics) {
      bits = kind.is("entry", "label", "format") ? 2 * FULLWORD : FULLWORD;
      boundary = unaligned ? Byte.SIZE : FULLWORD;
    } else if (kind.is("pointer") && unaligned) {
      bits = WORD;
      boundary = 1;
    } else {
      boolean packed =
          item.attributes().stream()
              .anyMatch(a -> a.is("options") && !ElementaryTypes.isPassedOver(a));
      bits = kind.is("offset") || packed ? WORD : kind.is("pointer") ? 2 * WORD : 4 * WORD;
      boundary = Math.min(bits, 2 * WORD);
    }
    Type content = bits <= WORD ? BinaryType.of(machine, bits, false, 2, 0) : new BitType(bits);
    return new DeclaredType(content, bits, boundary, bits);
  }

  private static int areaSize(
      DeclaredItem item, DeclaredAttribute area, int usual, ExtentEvaluator extents) {
    long size =
        area.arguments().isEmpty() ? usual : extents.constant(area.arguments(), area.location());
    if (size < 1 || size > LARGEST_AREA) {
      throw item.error(area, "is an area of " + size, "give a size from 1 to " + LARGEST_AREA);
    }
    return (int) size;
  }
}
