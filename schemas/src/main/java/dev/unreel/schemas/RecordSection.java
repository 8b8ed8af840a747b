package dev.unreel.schemas;

import dev.unreel.schemas.declaration.CountedText;
import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.DeclarationLimits;
import dev.unreel.schemas.declaration.FieldListParser;
import dev.unreel.schemas.declaration.FieldOverrides;
import dev.unreel.schemas.declaration.FieldSelection;
import dev.unreel.schemas.declaration.KindEntry;
import dev.unreel.schemas.declaration.KindGroups;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.declaration.RecordDefaults;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.language.cobol.Copybook;
import dev.unreel.schemas.language.pli.PliSource;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.remark.RemarkPolicy;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.storage.Framing;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads the {@code record} section of a descriptor, with the declaration that it imports. */
final class RecordSection {
  private static final List<String> LANGUAGES = List.of("fields", "copybook", "pli");

  private RecordSection() {}

  static Declaration read(Mapping keys, Machine machine, Sources sources) {
    keys.allow(
        Stream.of(declaring(keys), Kinds.RECORD_KEYS, List.of(RemarkPolicy.KEY))
            .flatMap(List::stream)
            .toList());
    for (KindEntry kind : KindEntry.list(keys)) {
      List<String> own = kind.hasOwnFields() ? declaring(kind.keys()) : LANGUAGES;
      kind.keys()
          .allow(Stream.of(KindEntry.KEYS, Framing.KEYS, own).flatMap(List::stream).toList());
    }
    return declaration(keys, machine, sources);
  }

  /** The keys that declare fields, for the record or for one of its kinds. */
  private static List<String> declaring(Mapping keys) {
    return Stream.of(
            List.of("name", "fields", "with", "select", "decimals", "on-error"),
            FieldListParser.RECORD_KEYS,
            keys.has("pli") ? PliSource.KEYS : Copybook.KEYS,
            List.of("copybook", "pli"))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static Declaration declaration(Mapping keys, Machine machine, Sources sources) {
    List<KindEntry> kinds = KindEntry.list(keys);
    long languages = LANGUAGES.stream().filter(keys::has).count();
    if (languages > 1 || (languages == 0 && kinds.stream().noneMatch(KindEntry::hasOwnFields))) {
      throw keys.error(
          "the record needs one of 'fields', 'copybook' and 'pli'",
          "list its fields, or name the file that declares them");
    }
    BiFunction<Mapping, Machine, Declaration> ofKind =
        (own, on) ->
            declaration(
                own.with("groups", keys.section("groups").overlaid(own.section("groups"))),
                on,
                sources);
    Declaration record =
        FieldOverrides.apply(
            keys.section("with"),
            on ->
                KindGroups.addOwn(
                    DeclarationLimits.checked(declared(keys, on, sources)), kinds, on, ofKind),
            new FieldListParser(keys),
            machine);
    if (!machine.follows(OldRule.WHOLE_VARCHAR)) {
      record = CountedText.pairs(record);
    }
    record = KindGroups.choose(record, keys);
    record = RecordDefaults.spread(record, keys);
    if (keys.has("select")) {
      record = FieldSelection.apply(record, keys.require("select", "[]"));
    }
    if (keys.has("decimals")) {
      record = keys.require("decimals", "numeric").choice(DecimalLimit.class, "type").apply(record);
    }
    OnError onError = keys.get("on-error").map(n -> n.choice(OnError.class, "action")).orElse(null);
    return record
        .withName(keys.get("name").map(Node::text).orElse(record.name()))
        .withOptions(record.options().toBuilder().onError(onError).build());
  }

  private static Declaration declared(Mapping keys, Machine machine, Sources sources) {
    if (keys.has("copybook")) {
      return Copybook.read(keys, machine, sources);
    }
    if (keys.has("pli")) {
      return PliSource.read(keys, machine, sources);
    }
    List<Declaration> fields =
        keys.get("fields")
            .map(list -> new FieldListParser(keys).members(list, machine))
            .orElse(List.of());
    return Declaration.group("", keys.location(), fields);
  }
}
