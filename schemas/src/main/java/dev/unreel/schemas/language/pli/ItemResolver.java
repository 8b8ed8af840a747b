package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.FieldPaths;
import dev.unreel.schemas.declaration.InitialValue;
import dev.unreel.schemas.expression.StoredConstant;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.PliTypes.Alignment;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Settles one outermost item: the type, alignment and extents of all that is in it. */
final class ItemResolver {
  private static final int LONGEST_CHAIN = 20;

  private final PliProgram program;
  private final CompilerOptions options;
  private final ExtentEvaluator extents = new ExtentEvaluator(this::valueOf);
  private final ElementaryTypes types;
  private final DeclaredItem root;
  private final boolean takesInitial;

  /** For each item that is settled, the names of the fields from the record down to it. */
  private final IdentityHashMap<DeclaredItem, List<String>> paths = new IdentityHashMap<>();

  private final IdentityHashMap<DeclaredItem, Extent> constants = new IdentityHashMap<>();
  private int chain;

  ItemResolver(
      DeclaredItem outermost, PliProgram program, Machine machine, CompilerOptions options) {
    this.options = options;
    this.program = program;
    this.types = new ElementaryTypes(machine, extents, options.packsDecimals());
    this.root = outermost;
    this.takesInitial = !machine.follows(OldRule.BLANK_FILLER);
  }

  DeclaredItem root() {
    return root;
  }

  /**
   * Resolves an item. {@code path} names it from the record down, and is empty if it is the record.
   */
  ResolvedItem settle(List<String> path) {
    String name = root.isFiller() ? "" : root.name().text();
    return resolve(
        root, path.isEmpty() ? name : path.get(path.size() - 1), path, options.alignment(), 0);
  }

  /** Where a member of the settled item is in the record. */
  List<String> pathOf(DeclaredItem member) {
    return Objects.requireNonNull(paths.get(member));
  }

  ExtentEvaluator extents() {
    return extents;
  }

  private ResolvedItem resolve(
      DeclaredItem item, String name, List<String> path, @Nullable Alignment inherited, int depth) {
    Alignment alignment = alignment(item, inherited);
    List<Extent> counts = counts(item);
    int levels = depth + Math.max(1, counts.size());
    Limit.FIELD_DEPTH.check(levels - 1, item.name().location());
    if (item.members().isEmpty()) {
      ElementaryTypes.Storage storage = types.of(item, name, alignment);
      paths.put(item, path);
      Declaration field =
          takesInitial ? withInitial(storage.field(), item, counts) : storage.field();
      return new ResolvedItem(field, storage.bits(), counts, List.of(), false, false);
    }
    for (DeclaredAttribute attribute : types.typeAttributes(item)) {
      if (!attribute.is("union")) {
        throw item.error(
            attribute,
            "is a structure, so '" + attribute.keyword().text() + "' cannot be honoured",
            "write it on the members, or check the level of "
                + item.members().get(0).name().text());
      }
    }
    List<ResolvedItem> members = new ArrayList<>();
    List<String> names = DeclaredItem.uniqueNames(item.members());
    for (int i = 0; i < names.size(); i++) {
      DeclaredItem member = item.members().get(i);
      Optional<DeclaredAttribute> overlay = member.find("defined", "position", "based");
      if (overlay.isPresent()) {
        throw member.error(
            overlay.get(),
            "is a member, so it cannot be " + overlay.get().name(),
            "declare it at level 1, or make a union");
      }
      List<String> inner = FieldPaths.child(path, names.get(i));
      members.add(resolve(member, names.get(i), inner, alignment, levels));
    }
    paths.put(item, path);
    return new ResolvedItem(
        Declaration.group(name, item.name().location(), List.of()),
        Extent.ZERO,
        counts,
        members,
        item.has("union"),
        alignment == Alignment.ALIGNED);
  }

  /** Only a single string or decimal number is taken from {@code initial}. */
  private static Declaration withInitial(
      Declaration field, DeclaredItem item, List<Extent> counts) {
    List<PliToken> tokens =
        item.find("init", "initial").map(DeclaredAttribute::arguments).orElse(List.of());
    if (tokens.isEmpty() || !counts.isEmpty()) {
      return field;
    }
    Type type = field.content();
    String text = tokens.stream().map(PliToken::text).collect(Collectors.joining());
    InitialValue initial;
    if (type instanceof TextType
        && tokens.size() == 1
        && tokens.get(0).kind() == PliToken.Kind.STRING) {
      initial = new InitialValue(null, new StoredConstant(text, List.of(), false));
    } else if ((type instanceof FixedPoint || type instanceof FloatType)
        && text.matches("[-+]?\\d{1,40}(\\.\\d{0,40})?")) {
      initial = new InitialValue(new BigDecimal(text), null);
    } else {
      return field;
    }
    return field.edited(draft -> draft.initial = initial);
  }

  private static @Nullable Alignment alignment(DeclaredItem item, @Nullable Alignment inherited) {
    List<DeclaredAttribute> given =
        item.attributes().stream().filter(a -> a.is("aligned", "unaligned")).toList();
    for (DeclaredAttribute attribute : given) {
      if (!attribute.arguments().isEmpty() || !attribute.is(given.get(0).name())) {
        throw item.error(
            attribute,
            "has an alignment that cannot be honoured",
            "give either aligned or unaligned");
      }
    }
    if (given.isEmpty()) {
      return inherited;
    }
    return given.get(0).is("aligned") ? Alignment.ALIGNED : Alignment.UNALIGNED;
  }

  private List<Extent> counts(DeclaredItem item) {
    List<DeclaredAttribute> dimensions =
        item.attributes().stream().filter(a -> a.is("dimension")).toList();
    if (dimensions.size() > 1) {
      throw item.error(dimensions.get(1), "has two lists of bounds", "write one, as in (3, 4)");
    }
    return dimensions.isEmpty() ? List.of() : extents.counts(dimensions.get(0));
  }

  /** A name in an extent is a named constant, or else an earlier field of the record. */
  private Extent valueOf(List<PliToken> reference) {
    PliToken first = reference.get(0);
    String written = PliTokens.text(reference);
    Optional<Long> given = options.constant(written);
    if (given.isPresent()) {
      return Extent.of(given.get());
    }
    Optional<DeclaredItem> outer =
        reference.size() == 1
            ? program.find(reference, scalars()).map(PliProgram::last)
            : Optional.empty();
    if (outer.isPresent() && outer.get().value().isPresent()) {
      return constant(outer.get(), first);
    }
    Optional<List<DeclaredItem>> member =
        outer.isPresent() ? Optional.empty() : program.find(reference, List.of(root));
    if (member.isEmpty()) {
      throw first.error(
          written + " is neither a named constant nor a field of the record",
          "give its value with the record's 'constants', as in {" + written + ": 10}");
    }
    List<String> path = paths.get(PliProgram.last(member.get()));
    if (path == null || member.get().stream().skip(1).anyMatch(i -> i.has("dimension"))) {
      throw first.error(
          written + (path == null ? " does not come before what it sizes" : " is in an array"),
          "an extent needs a single field that is declared earlier");
    }
    return Extent.field(path);
  }

  private List<DeclaredItem> scalars() {
    return program.items().stream().filter(item -> !item.isStructure()).toList();
  }

  private Extent constant(DeclaredItem item, PliToken use) {
    Extent value = constants.get(item);
    if (value == null) {
      if (++chain > LONGEST_CHAIN) {
        throw use.error(use.text() + " is defined by itself", "write its value as a number");
      }
      DeclaredAttribute given = item.value().orElseThrow();
      value = Extent.of(extents.constant(given.arguments(), given.location()));
      constants.put(item, value);
      chain--;
    }
    return value;
  }
}
