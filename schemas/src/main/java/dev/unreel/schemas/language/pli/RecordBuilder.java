package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.PliRules;
import dev.unreel.schemas.source.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes one record of the picked items: several structures are kinds that lie over one another. */
final class RecordBuilder {
  private static final String LEAVE_OUT = "leave it out with the record's 'pick', or make a union";

  private final PliProgram program;
  private final Machine machine;
  private final CompilerOptions options;
  private final List<DeclaredItem> picked;

  /** The items that are in the record so far, the latest first. */
  private final Deque<ItemResolver> placed = new ArrayDeque<>();

  RecordBuilder(
      PliProgram program, List<DeclaredItem> picked, Machine machine, CompilerOptions options) {
    this.program = program;
    this.machine = machine;
    this.options = options;
    this.picked = LikeExpander.expanded(picked, program);
  }

  Declaration build() {
    List<DeclaredItem> roots = picked.stream().filter(item -> depth(item, 0) == 0).toList();
    for (DeclaredItem root : roots) {
      Optional<DeclaredAttribute> position = root.find("position");
      if (position.isPresent()) {
        throw root.error(
            position.get(),
            "has a position in something that is not part of the record",
            "name both in the record's 'pick'");
      }
    }
    boolean variables = roots.stream().noneMatch(DeclaredItem::isStructure);
    Declaration record = variables ? map(structureOf(roots), List.of()) : kinds(roots);
    List<DeclaredItem> overlays =
        picked.stream()
            .filter(item -> depth(item, 0) > 0)
            .sorted(Comparator.comparingInt(item -> depth(item, 0)))
            .toList();
    for (DeclaredItem overlay : overlays) {
      record = overlay(record, overlay);
    }
    return record;
  }

  private Declaration kinds(List<DeclaredItem> roots) {
    DeclaredItem first = roots.get(0);
    if (roots.size() == 1 && !first.has("dimension")) {
      return map(first, List.of());
    }
    List<String> names = DeclaredItem.uniqueNames(roots);
    List<Declaration> kinds =
        IntStream.range(0, roots.size())
            .mapToObj(i -> map(roots.get(i), List.of(names.get(i))))
            .toList();
    return Declaration.group("", first.name().location(), ResolvedItem.overlaid(kinds));
  }

  /** Variables that stand alone follow one another, as if they were members. */
  private static DeclaredItem structureOf(List<DeclaredItem> variables) {
    List<DeclaredItem> members = new ArrayList<>();
    for (DeclaredItem variable : variables) {
      List<DeclaredAttribute> kept =
          variable.attributes().stream().filter(a -> !a.is("based", "defined")).toList();
      members.add(new DeclaredItem(variable.name(), kept, List.of()));
    }
    PliToken none = new PliToken(PliToken.Kind.SYMBOL, "", variables.get(0).name().location());
    return new DeclaredItem(none, List.of(), members);
  }

  private Declaration map(DeclaredItem item, List<String> path) {
    ItemResolver resolver = new ItemResolver(item, program, machine, options);
    placed.push(resolver);
    boolean wholeBytes = item.base().isEmpty() || !isBits(item);
    try {
      ResolvedItem resolved = resolver.settle(path);
      return machine.pli() == PliRules.MULTICS
          ? MulticsMapping.outermost(resolved, wholeBytes)
          : IbmMapping.outermost(resolved, wholeBytes);
    } catch (ArithmeticException e) {
      throw item.error(
          "is too large, or too many of its sizes vary", "check its bounds and lengths");
    }
  }

  /** How many overlays lead from an item to one that starts where the record does. */
  private int depth(DeclaredItem item, int followed) {
    Optional<List<DeclaredItem>> base =
        item.base()
            .flatMap(
                name ->
                    program
                        .find(name, picked)
                        .or(() -> program.find(name.subList(0, 1), picked))
                        .or(() -> program.find(PliTokens.split(name, "(").get(0), picked)));
    if (base.isEmpty()) {
      return 0;
    }
    if (followed > picked.size()) {
      throw item.error("lies over itself", "check what it is based on");
    }
    Limit.FIELD_DEPTH.check(followed, item.name().location());
    DeclaredItem owner = base.get().get(0);
    int below = depth(owner, followed + 1);
    boolean whole = base.get().size() == 1 && item.base().orElseThrow().size() == 1;
    boolean kind = whole && !item.has("position") && (item.isStructure() || owner.isStructure());
    return below == 0 && kind ? 0 : below + 1;
  }

  /** An overlay that fits in its field redefines it; any other is given a position. */
  private Declaration overlay(Declaration record, DeclaredItem item) {
    List<String> path = pathOfBase(item);
    Layout layout = Layout.resolve(record, machine);
    Field target = target(layout, path).orElse(null);
    if (target == null) {
      throw item.error("lies over a field that takes no room", "put it over the next field");
    }
    Declaration view = map(item, List.of(item.name().text()));
    ExtentEvaluator extents = placed.element().extents();
    long position =
        item.find("position").map(p -> extents.constant(p.arguments(), p.location())).orElse(1L);
    Span size =
        Layout.resolve(Declaration.group("", view.location(), List.of(view)), machine).size();
    if (position == 1 && !path.isEmpty() && size.most() <= target.size().least()) {
      placed.pop();
      List<String> beside = new ArrayList<>(path);
      beside.set(path.size() - 1, item.name().text());
      return beside(record, path, map(item, beside));
    }
    if (position < 1 || position > Layout.LARGEST_RECORD || !target.offset().isFixed()) {
      throw item.error("has no fixed place in the record", LEAVE_OUT);
    }
    // A position counts bits in an overlay of bit strings, and characters in any other.
    long shift = (position - 1) * (isBits(item) ? 1 : machine.byteBits());
    return at(record, target.offset().least() + shift, view);
  }

  /** The field at {@code path}, which names it from the record down; an empty string has none. */
  private static Optional<Field> target(Layout layout, List<String> path) {
    Optional<Field> target = Optional.of(layout.record());
    for (String name : path) {
      String output = OutputNames.of(name);
      target =
          target.flatMap(
              group -> group.members().stream().filter(m -> m.name().equals(output)).findFirst());
    }
    return target;
  }

  /** A group with one more redefinition of the field at {@code path}. */
  private static Declaration beside(Declaration group, List<String> path, Declaration overlay) {
    List<Declaration> members = new ArrayList<>(group.members());
    int index = members.stream().map(Declaration::name).toList().indexOf(path.get(0));
    if (path.size() > 1) {
      members.set(index, beside(members.get(index), path.subList(1, path.size()), overlay));
      return group.withMembers(members);
    }
    do {
      index++;
    } while (index < members.size() && members.get(index).options().redefines() != null);
    members.add(index, overlay.redefining(path.get(0)));
    return group.withMembers(members);
  }

  /** The record with a last member that has its own position, so that it moves no other. */
  private static Declaration at(Declaration record, long position, Declaration overlay) {
    Formula at = Formula.of(position, overlay.location());
    List<Declaration> members = new ArrayList<>(record.members());
    members.add(
        overlay.edited(draft -> draft.at = at).edited(draft -> draft.onError = OnError.NULL));
    return record.withMembers(members);
  }

  private List<String> pathOfBase(DeclaredItem item) {
    List<PliToken> base = item.base().orElseThrow();
    for (ItemResolver resolver : placed) {
      List<DeclaredItem> found = program.find(base, List.of(resolver.root())).orElse(List.of());
      if (!found.isEmpty()
          && !PliProgram.last(found).has("varying")
          && found.subList(0, found.size() - 1).stream().noneMatch(i -> i.has("dimension"))) {
        return resolver.pathOf(PliProgram.last(found));
      }
    }
    throw base.get(0)
        .error(
            item.name().text()
                + " lies over "
                + PliTokens.text(base)
                + ", which is varying, in an array or not declared",
            LEAVE_OUT);
  }

  private static boolean isBits(DeclaredItem item) {
    return item.flattened().allMatch(inner -> inner.isStructure() || inner.has("bit"));
  }
}
