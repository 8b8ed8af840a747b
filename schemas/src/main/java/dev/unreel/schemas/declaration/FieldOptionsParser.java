package dev.unreel.schemas.declaration;

import dev.unreel.schemas.declaration.DeclaredOptions.Draft;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.OptionalLong;

/** Reads the options of one field. */
final class FieldOptionsParser {
  static final List<String> KEYS =
      List.of(
          "type",
          "fields",
          "occurs",
          "max",
          "until",
          "inclusive",
          "reserve",
          "at",
          "redefines",
          "when",
          "expect",
          "omit",
          "gather",
          "join",
          "separator",
          "charset",
          "trim",
          "null-if",
          "on-error",
          "as",
          "century-window",
          "rounding",
          "cut",
          "substitute",
          "null-as");

  private FieldOptionsParser() {}

  /** The options that the field has, with those in {@code keys} in their place. */
  static DeclaredOptions read(Mapping keys, Declaration field, Machine machine, int window) {
    requireWith(keys, "separator", "join");
    requireWith(keys, "inclusive", "until");
    requireWith(keys, "century-window", "as");
    DeclaredOptions read =
        field.options().edited(draft -> fill(draft, keys, field, machine, window));
    if (keys.has("reserve")
        && read.occurs() == null
        && read.when() == null
        && !read.reservesText()) {
      throw keys.require("reserve", "")
          .error(
              "'reserve' has no meaning here",
              "use it with 'occurs', 'until', 'when' or char(COUNT)");
    }
    if (read.join() != null
        && (read.occurs() != null
            || read.gather() != null
            || read.length() != null
            || field.type() == null)) {
      throw keys.error(
          "a joined field cannot have members, repeat, gather or vary in size",
          "to join the members of a group, give the group 'as: string'");
    }
    return read;
  }

  private static void fill(
      Draft options, Mapping keys, Declaration field, Machine machine, int window) {
    keys.get("at").ifPresent(n -> options.at = Quantity.parse(n.text(), machine, n.location()));
    keys.get("redefines").ifPresent(n -> options.redefines = n.text());
    keys.get("when").ifPresent(n -> options.when = Formula.parse(n));
    keys.get("omit").ifPresent(n -> options.omit = n.flag());
    keys.get("charset").ifPresent(n -> options.charset = machine.charset());
    keys.get("on-error").ifPresent(n -> options.onError = n.choice(OnError.class, "action"));
    keys.get("expect").ifPresent(n -> options.expect = ValueTestParser.read(n, field));
    keys.get("null-if").ifPresent(n -> options.nullIf = ValueTestParser.read(n, field));
    keys.get("gather").ifPresent(n -> options.gather = gather(n, field));
    keys.get("join").ifPresent(n -> options.join = JoinedFields.read(keys));
    keys.get("trim").ifPresent(n -> options.trim = trim(n, field));
    keys.get("as").ifPresent(n -> options.form = OutputFormParser.read(keys, field.type(), window));
    options.fitting = WriteOptions.read(keys).or(field.options().fitting());
    repetition(keys, field, options);
  }

  /** An array that was declared with a fixed count keeps its room, whatever now ends it. */
  private static void repetition(Mapping keys, Declaration field, Draft options) {
    Occurs declared = field.options().occurs();
    Occurs occurs = keys.get("occurs").map(n -> Occurs.of(Formula.parse(n))).orElse(declared);
    boolean fixed = occurs != null && occurs.count().constant().isPresent();
    if (occurs != null && !fixed && declared != null) {
      occurs = new Occurs(occurs.count(), 0, declared.most());
      if (declared.count().constant().isPresent()) {
        options.reserve = true;
      }
    }
    Node until = keys.get("until").orElse(null);
    if (until != null) {
      boolean end = until instanceof Node.Scalar word && word.value().equals("end");
      boolean inclusive = keys.flag("inclusive", false);
      options.until = new Until(end ? null : ValueTestParser.read(until, field), inclusive);
      occurs =
          occurs == null
              ? Occurs.open(until.location())
              : new Occurs(occurs.count(), 0, occurs.most());
      if (fixed) {
        options.reserve = true;
      }
    }
    Node max = keys.get("max").orElse(null);
    if (max != null && !field.options().reservesText()) {
      if (occurs == null || fixed) {
        throw max.error(
            "'max' bounds a count that varies", "use it with 'until', or with 'occurs: FIELD'");
      }
      occurs = new Occurs(occurs.count(), 0, OptionalLong.of(max.integer(1, Integer.MAX_VALUE)));
    }
    options.occurs = occurs;
    keys.get("reserve").ifPresent(n -> options.reserve = n.flag());
  }

  private static GatheredRuns gather(Node node, Declaration field) {
    GatheredRuns gather = GatheredRuns.read(node);
    if (field.type() == null || field.options().length() != null) {
      throw node.error(
          "only an elementary field of a fixed size can gather", "give it a type such as uint(36)");
    }
    long bits = field.type().content().bits();
    if (gather.bits() != bits) {
      throw node.error(
          "the ranges have " + gather.bits() + " bits, but " + field.spelling() + " has " + bits,
          "a range includes both its ends: 0-7 is eight bits");
    }
    return gather;
  }

  private static Trim trim(Node node, Declaration field) {
    if (field.content() != null && !field.content().isText()) {
      throw node.error(field.name() + " is not text, so it cannot be trimmed", "remove 'trim'");
    }
    return Trim.read(node);
  }

  private static void requireWith(Mapping keys, String key, String other) {
    if (keys.has(key) && !keys.has(other)) {
      throw keys.require(key, "")
          .error(
              "'" + key + "' has no meaning without '" + other + "'",
              "add the one, or remove the other");
    }
  }
}
