package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.VariableLength;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.PliRules;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.DeclaredType;
import dev.unreel.schemas.type.MulticsType;
import dev.unreel.schemas.type.PictureTypes;
import dev.unreel.schemas.type.PliTypes;
import dev.unreel.schemas.type.PliTypes.Alignment;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives an elementary item its type. */
record ElementaryTypes(Machine machine, ExtentEvaluator extents, boolean packsDecimals) {
  /** The attributes that say nothing of how a value lies in storage. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          ("automatic auto static based controlled ctl parameter parm internal int external ext"
                  + " initial init initacross value variable connected conn nonconnected nonconn"
                  + " assignable asgn nonassignable nonasgn normal abnormal structure member local"
                  + " byaddr byvalue inonly inout outonly optional reserved suppress date returns"
                  + " reducible irreducible valuelist valuelistfrom valuerange noinit xmlattr"
                  + " xmlomit xmlname jsonname jsonomit jsonnull")
              .split(" ", -1));

  /** The attributes that {@link ItemResolver} and {@link RecordBuilder} see to. */
  private static final Set<String> STRUCTURAL =
      Set.of("dimension", "aligned", "unaligned", "defined", "position");

  private static final String[] STRINGS = {"character", "bit", "graphic", "widechar"};

  /** Data that meant something only to the running program, but takes up room. */
  private static final String[] CONTROL_DATA = {
    "pointer", "offset", "handle", "entry", "label", "format", "file", "area"
  };

  private static final int WORD = 36;
  private static final int FULLWORD = 32;
  private static final int AREA_HEADER = 16;
  private static final int LARGEST_AREA = 1 << 18;

  /** A field and its size. */
  record Storage(Declaration field, Extent bits) {}

  static boolean isPassedOver(DeclaredAttribute attribute) {
    return PASSED_OVER.contains(attribute.name())
        || (attribute.is("options")
            && attribute.arguments().stream().noneMatch(t -> t.is("packed")));
  }

  /**
   * The attributes that make up an item's type, less those that only restate the machine's
   * defaults.
   */
  List<DeclaredAttribute> typeAttributes(DeclaredItem item) {
    String order = machine.byteOrder() == Endian.BIG ? "bigendian" : "littleendian";
    return item.attributes().stream()
        .filter(attribute -> !attribute.is("native", order))
        .filter(attribute -> !isPassedOver(attribute) && !STRUCTURAL.contains(attribute.name()))
        .toList();
  }

  private static DescriptorException refusal(DeclaredItem item, DeclaredAttribute attribute) {
    return item.error(
        attribute,
        "has the attribute '" + attribute.keyword().text() + "', which cannot be honoured here",
        "check its spelling and the comma before it, or declare the same storage another way");
  }

  Storage of(DeclaredItem item, String name, @Nullable Alignment alignment) {
    List<DeclaredAttribute> attributes = typeAttributes(item);
    Location location = item.name().location();
    Optional<DeclaredAttribute> picture = item.find("picture");
    Optional<DeclaredAttribute> opaque =
        attributes.stream().filter(attribute -> attribute.is(CONTROL_DATA)).findFirst();
    if (picture.isEmpty() && opaque.isEmpty()) {
      return computational(item, name, alignment);
    }
    DeclaredAttribute kind = picture.or(() -> opaque).orElseThrow();
    for (DeclaredAttribute other : attributes) {
      if (!other.equals(kind) && !other.is(picture.isPresent() ? "real" : "options")) {
        throw refusal(item, other);
      }
    }
    if (opaque.isPresent()) {
      Type type = controlData(item, kind, alignment);
      return fixed(Declaration.elementary(name, location, type, kind.name()));
    }
    String text = PliTokens.text(kind.arguments());
    Type content = PictureTypes.pl1(text, machine, kind.location());
    Type type = PliTypes.characters(content, alignment == Alignment.ALIGNED, machine);
    return fixed(Declaration.elementary(name, location, type, "pic('" + text + "')"));
  }

  /** Control data of up to a word is an unsigned number, and any larger is a string of bits. */
  private Type controlData(
      DeclaredItem item, DeclaredAttribute kind, @Nullable Alignment alignment) {
    boolean multics = machine.pli() == PliRules.MULTICS;
    boolean unaligned = alignment == Alignment.UNALIGNED;
    int bits;
    int boundary;
    if (kind.is("area")) {
      int size = areaSize(item, kind, multics ? 1024 : 1000);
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
          item.attributes().stream().anyMatch(a -> a.is("options") && !isPassedOver(a));
      bits = kind.is("offset") || packed ? WORD : kind.is("pointer") ? 2 * WORD : 4 * WORD;
      boundary = Math.min(bits, 2 * WORD);
    }
    Type content = bits <= WORD ? BinaryType.of(machine, bits, false, 2, 0) : new BitType(bits);
    return new DeclaredType(content, bits, boundary, bits);
  }

  private int areaSize(DeclaredItem item, DeclaredAttribute area, int usual) {
    long size =
        area.arguments().isEmpty() ? usual : extents.constant(area.arguments(), area.location());
    if (size < 1 || size > LARGEST_AREA) {
      throw item.error(area, "is an area of " + size, "give a size from 1 to " + LARGEST_AREA);
    }
    return (int) size;
  }

  private Storage computational(DeclaredItem item, String name, @Nullable Alignment alignment) {
    Location location = item.name().location();
    Extent length = Extent.of(1);
    List<String> words = new ArrayList<>();
    for (DeclaredAttribute attribute : typeAttributes(item)) {
      String word = attribute.keyword().lowerCase();
      if (attribute.is(STRINGS)) {
        length =
            attribute.arguments().isEmpty()
                ? length
                : extents.extent(attribute.arguments(), attribute.location());
        words.add((attribute.is("bit") ? "bit(" : "char(") + length.constant().orElse(1) + ")");
      } else if (PliTypes.isAttribute(word) && !word.equals("compact")) {
        words.add(word + precision(attribute));
      } else {
        throw refusal(item, attribute);
      }
    }
    if (length.is(0) && !item.has("varying")) {
      return empty(item, alignment);
    }
    if (words.isEmpty()) {
      words.add(implied(item));
    }
    if (alignment != null) {
      words.add(alignment.name().toLowerCase(Locale.ROOT));
    }
    String spelling = String.join(" ", words);
    if (!packsDecimals
        && item.find("decimal", "dec").isPresent()
        && alignment == Alignment.UNALIGNED) {
      MulticsType old = PliTypes.unpackedDecimal(spelling, location);
      return fixed(Declaration.elementary(name, location, old.type(), old.toString()));
    }
    Type type = PliTypes.of(spelling, null, textMachine(item), location);
    Declaration field = Declaration.elementary(name, location, type, spelling);
    return length.constant().isPresent() ? fixed(field) : adjustable(item, field, length);
  }

  /** A string of no length holds nothing, but still has its boundary. */
  private Storage empty(DeclaredItem item, @Nullable Alignment alignment) {
    Location location = item.name().location();
    Type unit = PliTypes.of(item.has("bit") ? "bit(1)" : "char(1)", alignment, machine, location);
    Declaration nothing = Declaration.elementary("", location, new SkipType(0), "padding");
    return fixed(nothing.withAlignment(unit.alignment()));
  }

  /** A string whose length is in another field; {@code unit} is the same string of length 1. */
  private Storage adjustable(DeclaredItem item, Declaration unit, Extent length) {
    Type type = Objects.requireNonNull(unit.type());
    boolean bytesOfBits = item.has("bit") && type.bits() > 1 && machine.pli() == PliRules.IBM;
    if (item.has("varying") || bytesOfBits) {
      throw item.error(
          (bytesOfBits ? "is an aligned string of bits" : "is varying")
              + ", so a length that varies cannot be honoured",
          "write the length that the file was written with");
    }
    Type empty =
        type.content() instanceof TextType text ? new TextType(0, text.charset()) : new BitType(0);
    Formula count = length.formula(unit.location());
    String spelling = unit.spelling().replace("(1)", "(" + count.text() + ")");
    Declaration field =
        Declaration.elementary(unit.name(), unit.location(), empty, spelling)
            .withAlignment(type.alignment())
            .edited(draft -> draft.length = new VariableLength(count));
    return new Storage(field, length.times(Extent.of(type.content().bits())));
  }

  private static Storage fixed(Declaration field) {
    return new Storage(field, Extent.of(Objects.requireNonNull(field.type()).bits()));
  }

  private String precision(DeclaredAttribute attribute) {
    return attribute.arguments().isEmpty()
        ? ""
        : PliTokens.split(attribute.arguments(), ",").stream()
            .map(number -> Long.toString(extents.constant(number, attribute.location())))
            .collect(Collectors.joining(",", "(", ")"));
  }

  /** The type of an item that declares none. IBM's compilers go by its first letter. */
  private String implied(DeclaredItem item) {
    boolean integer =
        machine.pli() == PliRules.MULTICS || item.name().text().matches("(?i)[i-n].*");
    return integer ? "fixed bin" : "float dec";
  }

  /** The machine, with the character set that the item's text is in. */
  private Machine textMachine(DeclaredItem item) {
    Optional<DeclaredAttribute> wide = item.find("graphic", "widechar");
    if (wide.isEmpty()) {
      return machine;
    }
    if (wide.get().is("widechar")) {
      String order = machine.byteOrder() == Endian.LITTLE ? "utf-16le" : "utf-16be";
      return machine.withCharset(CharacterSets.named(order, wide.get().location()));
    }
    return machine
        .charset()
        .doubleByte()
        .map(machine::withCharset)
        .orElseThrow(
            () ->
                item.error(
                    wide.get(),
                    "is graphic, but the character set has no double-byte characters",
                    "name one that has, such as cp930, with 'charset'"));
  }
}
