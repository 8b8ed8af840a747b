package dev.unreel.schemas.kind;

import dev.unreel.schemas.declaration.KindEntry;
import dev.unreel.schemas.declaration.OutputNames;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Framing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the options of each kind, and binds their names to the layout. */
final class KindParser {
  private final List<KindEntry> entries;
  private final Mapping storage;
  private final Layout layout;
  private final List<Field> groups;

  /** {@code entries} is empty if the kinds were found among the record's redefinitions. */
  KindParser(List<KindEntry> entries, Mapping storage, Layout layout) {
    this.entries = entries;
    this.storage = storage;
    this.layout = layout;
    this.groups =
        layout.fields().stream()
            .filter(field -> KindCondition.kind(field.options().when()) != KindCondition.NONE)
            .sorted(Comparator.comparingInt(field -> KindCondition.kind(field.options().when())))
            .toList();
  }

  List<Kind> kinds() {
    List<Kind> kinds = IntStream.range(0, groups.size()).mapToObj(this::kind).toList();
    for (Kind kind : kinds) {
      int ancestor = kind.parent();
      for (int depth = 0; depth < kinds.size() && ancestor != KindCondition.NONE; depth++) {
        if (ancestor == kind.index()) {
          throw keys(ancestor)
              .require("parent", "")
              .error(kind.name() + " is its own ancestor", "leave the outermost kind no parent");
        }
        ancestor = kinds.get(ancestor).parent();
      }
    }
    return kinds;
  }

  /** Binds a condition that applies to records of every kind. */
  Formula commonCondition(Node node) {
    Formula bound = layout.bind(Formula.parse(node), layout.record(), Expression.Kind.TRUTH);
    refuseOtherKinds(bound, KindCondition.NONE, "give the condition to that kind, under 'kinds'");
    return bound;
  }

  private Kind kind(int index) {
    Field group = groups.get(index);
    Mapping keys = keys(index);
    if (keys.has("charset") && !entries.get(index).hasOwnFields()) {
      throw keys.require("charset", "")
          .error(
              "'charset' is for a kind that has its own fields",
              "give it to " + group.name() + " under 'with'");
    }
    return new Kind(
        index,
        group,
        isLast(group),
        KindCondition.test(Objects.requireNonNull(group.options().when())),
        keys.get("parent")
            .map(node -> find(node.text(), node.location()))
            .orElse(KindCondition.NONE),
        keys.items("files").stream().map(FileChoice::read).toList(),
        framing(keys),
        step(index, keys),
        keys.get("where").map(node -> condition(node, index)).orElse(null));
  }

  /** Whether every later field redefines this one, or a group around it. */
  private boolean isLast(Field field) {
    for (Field outer : layout.fields()) {
      if (outer.id() < field.id()
          && outer.members().stream().anyMatch(m -> m.id() > field.id() && m.overlays() < 0)) {
        return false;
      }
    }
    return true;
  }

  private Mapping keys(int index) {
    return entries.isEmpty()
        ? new Mapping(List.of(), layout.record().location())
        : entries.get(index).keys();
  }

  /** A kind that names its own framing inherits no framing keys from {@code storage}. */
  private @Nullable Framing framing(Mapping keys) {
    List<Mapping.Entry> own =
        keys.entries().stream().filter(e -> Framing.KEYS.contains(Names.key(e.key()))).toList();
    for (Mapping.Entry entry : own) {
      if (!keys.has("files") && !Names.match(entry.key(), "length")) {
        throw new DescriptorException(
            entry.location(),
            "'" + entry.key() + "' holds for a whole file, but this kind has no 'files'",
            "move it under 'storage', or say which files the kind is for");
      }
    }
    Mapping changes = new Mapping(own, keys.location());
    return own.isEmpty()
        ? null
        : Framing.read(keys.has("framing") ? changes : storage.overlaid(changes), layout);
  }

  private SequenceStep step(int index, Mapping keys) {
    Formula times = keys.get("times").map(node -> times(node, index)).orElse(null);
    List<SequenceStep.Jump> jumps = new ArrayList<>();
    int next = KindCondition.NONE;
    for (Node target : keys.get("next").map(KindParser::targets).orElse(List.of())) {
      if (next != KindCondition.NONE) {
        throw target.error("this choice is never reached", "put the one with no condition last");
      }
      if (target instanceof Mapping choices) {
        for (Mapping.Entry choice : choices.entries()) {
          jumps.add(
              new SequenceStep.Jump(
                  condition(choice.value(), index), find(choice.key(), choice.location())));
        }
      } else {
        next = find(target.text(), target.location());
      }
    }
    return new SequenceStep(
        times,
        times == null || times.constant().isPresent() ? KindCondition.NONE : counter(times, index),
        keys.get("until").map(node -> condition(node, index)).orElse(null),
        List.copyOf(jumps),
        next);
  }

  private static List<Node> targets(Node next) {
    return next instanceof Mapping ? List.of(next) : next.items();
  }

  /** Binds a count of records. Its names are looked up in the earlier kinds, the nearest first. */
  private Formula times(Node node, int index) {
    Formula times = Formula.parse(node);
    if (times.constant().orElse(0) < 0) {
      throw node.error("the count is negative", "give a count of zero or more");
    }
    for (int back = 1; back < groups.size(); back++) {
      int earlier = Math.floorMod(index - back, groups.size());
      if (bindsTo(times, earlier)) {
        return layout.bind(times, groups.get(earlier), Expression.Kind.INTEGER);
      }
    }
    Formula common = layout.bind(times, layout.record(), Expression.Kind.INTEGER);
    refuseOtherKinds(
        common, KindCondition.NONE, "count by the fields of one kind that comes earlier");
    return common;
  }

  private boolean bindsTo(Formula times, int kind) {
    try {
      Formula bound = layout.bind(times, groups.get(kind), Expression.Kind.INTEGER);
      return kindsIn(bound).equals(Set.of(kind));
    } catch (DescriptorException notHere) {
      return false;
    }
  }

  /** A count in the fields that all kinds share is taken from the kind before in the list. */
  private int counter(Formula times, int index) {
    return kindsIn(times).stream().findFirst().orElse(Math.floorMod(index - 1, groups.size()));
  }

  /** Binds a condition on a record of one kind, whose own fields are the nearest. */
  private Formula condition(Node node, int index) {
    Formula formula = Formula.parse(node);
    Formula bound;
    try {
      bound = layout.bind(formula, groups.get(index), Expression.Kind.TRUTH);
    } catch (DescriptorException notEarlier) {
      bound = layout.bind(formula, layout.record(), Expression.Kind.TRUTH);
    }
    refuseOtherKinds(bound, index, "use its own fields, or those that all kinds share");
    return bound;
  }

  private void refuseOtherKinds(Formula bound, int own, String hint) {
    for (int kind : kindsIn(bound)) {
      if (kind != own) {
        throw bound.error(
            "'" + bound.text() + "' uses a field that only " + groups.get(kind).name() + " has",
            hint);
      }
    }
  }

  private Set<Integer> kindsIn(Formula bound) {
    Set<Integer> used =
        bound
            .expression()
            .references()
            .map(Expression.Reference::field)
            .collect(Collectors.toSet());
    return IntStream.range(0, groups.size())
        .filter(kind -> groups.get(kind).flattened().anyMatch(field -> used.contains(field.id())))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private int find(String name, Location location) {
    return indexOf(groups.stream().map(Field::name).toList(), name, location);
  }

  static int indexOf(List<String> kinds, String name, Location location) {
    return IntStream.range(0, kinds.size())
        .filter(index -> Names.match(kinds.get(index), OutputNames.of(name)))
        .findFirst()
        .orElseThrow(() -> DescriptorException.unknown(location, "kind", name, kinds));
  }
}
