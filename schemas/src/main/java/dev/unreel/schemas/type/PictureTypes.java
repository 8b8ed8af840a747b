package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.EditMask;
import dev.unreel.schemas.type.picture.EditPosition;
import dev.unreel.schemas.type.picture.Picture;
import dev.unreel.schemas.type.picture.PictureSymbols;
import dev.unreel.schemas.type.picture.PliPicture;
import dev.unreel.schemas.type.picture.Usage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types of pictures: a descriptor's {@code pic(...)}, and PL/I's PICTURE attribute. */
@Internal
public final class PictureTypes {
  /** What no COBOL picture has. */
  private static final Pattern PLI_MARK =
      Pattern.compile("(?i)[YTIK]|(?<!C)R|F\\(|(?:^|V)\\(|V\\.|\\.V|.S");

  private static final List<String> NOISE =
      List.of("usage", "is", "is", "sign", "character", "right");

  private PictureTypes() {}

  /** The type of a PL/I picture specification, which is given without its quotes. */
  public static Type pl1(String specification, Machine machine, Location location) {
    Picture picture = PliPicture.parse(specification, location);
    CharacterSet charset = machine.charset();
    if (picture instanceof Picture.Characters text) {
      return new TextType(text.length(), charset);
    }
    if (picture instanceof Picture.Floating floating) {
      return floating(floating, charset);
    }
    EditMask mask = ((Picture.Edited) picture).mask();
    return zoned(mask, charset).orElse(new EditedType(mask, charset));
  }

  /** A picture in quotes is PL/I's, as is one with a symbol that only PL/I has. */
  static Type parse(TypeSpelling spelling, Machine machine) {
    String picture = spelling.inside("pic(S9(5)V99) comp-3");
    boolean quoted = picture.matches("'.*'|\".*\"");
    if (quoted || spelling.take("pli") || PLI_MARK.matcher(picture).find()) {
      String bare = quoted ? picture.substring(1, picture.length() - 1) : picture;
      return pl1(bare, machine, spelling.location());
    }
    NOISE.forEach(spelling::take);
    Sign sign =
        spelling.take("leading") ? Sign.LEADING : spelling.take("trailing") ? Sign.TRAILING : null;
    boolean separate = spelling.take("separate");
    boolean blank =
        spelling.take("blank-when-zero")
            || (spelling.take("blank") && spelling.take("when") && spelling.take("zero"));
    CobolItem item =
        new CobolItem(
            picture,
            usage(spelling),
            separate && sign == null ? Sign.TRAILING : sign,
            separate,
            false,
            blank,
            spelling.take("justified") || spelling.take("just"),
            0);
    Dialect dialect = spelling.take(Dialect.class).orElse(Dialect.of(machine));
    PictureSymbols symbols =
        spelling.take("decimal-comma")
            ? PictureSymbols.USUAL.withDecimalComma()
            : PictureSymbols.USUAL;
    Type type = item.type(machine, dialect, symbols, spelling.location());
    return spelling.take("sync") || spelling.take("synchronized")
        ? DeclaredType.of(type, 1, item.boundary(type, dialect, spelling.location()), 0)
        : type;
  }

  static Type floating(Picture.Floating picture, CharacterSet charset) {
    return new EditedFloatType(picture.mantissa(), picture.letter(), picture.exponent(), charset);
  }

  private static @Nullable Usage usage(TypeSpelling spelling) {
    for (Usage usage : Usage.values()) {
      if (usage.words().stream().anyMatch(spelling::take)) {
        return usage;
      }
    }
    return null;
  }

  /** A picture of digits, with at most a sign at one end, is a zoned number. */
  private static Optional<Type> zoned(EditMask mask, CharacterSet charset) {
    List<EditPosition> others =
        mask.cells().stream().filter(cell -> !cell.equals(EditPosition.DIGIT)).toList();
    if (others.isEmpty()) {
      return Optional.of(new ZonedType(mask.digits(), mask.scale(), Sign.UNSIGNED, false, charset));
    }
    EditPosition cell = others.get(0);
    int place = mask.cells().indexOf(cell);
    boolean last = place == mask.cells().size() - 1;
    boolean separate = cell.equals(EditPosition.SEPARATE_SIGN);
    if (others.size() > 1
        || !(last || place == 0)
        || !(separate || cell.kind() == EditPosition.Kind.PUNCHED)) {
      return Optional.empty();
    }
    Sign sign = last ? Sign.TRAILING : Sign.LEADING;
    return Optional.of(new ZonedType(mask.digits(), mask.scale(), sign, separate, charset));
  }
}
