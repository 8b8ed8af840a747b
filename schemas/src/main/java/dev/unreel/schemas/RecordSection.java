package dev.unreel.schemas;

import dev.unreel.schemas.declaration.CountedText;
import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.DeclarationFile;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.declaration.DeclarationLimits;
import dev.unreel.schemas.declaration.DeclaredRecord;
import dev.unreel.schemas.declaration.FieldListParser;
import dev.unreel.schemas.declaration.FieldOverrides;
import dev.unreel.schemas.declaration.FieldSelection;
import dev.unreel.schemas.declaration.KindEntry;
import dev.unreel.schemas.declaration.KindGroups;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.declaration.RecordDefaults;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.remark.RemarkPolicy;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.storage.Framing;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the {@code record} section of a descriptor, with the declaration that it imports. */
final class RecordSection {
  static final String FAST_PATHS = "fast-paths";

  private static final Providers<DeclarationLanguage> LANGUAGES =
      Providers.of(DeclarationLanguage.class);

  /** The keys that can give a record its fields. It has just one of them. */
  private static final List<String> FIELD_SOURCES =
      Stream.concat(Stream.of("fields"), LANGUAGES.names().stream()).toList();

  private RecordSection() {}

  static DeclaredRecord read(Mapping keys, Machine machine, Sources sources) {
    keys.allow(
        Stream.of(declaring(keys), Kinds.RECORD_KEYS, List.of(RemarkPolicy.KEY, FAST_PATHS))
            .flatMap(List::stream)
            .toList());
    for (KindEntry kind : KindEntry.list(keys)) {
      List<String> own = kind.hasOwnFields() ? declaring(kind.keys()) : FIELD_SOURCES;
      kind.keys()
          .allow(
              Stream.of(KindEntry.KEYS, Framing.keysAllowedIn(kind.keys()), own)
                  .flatMap(List::stream)
                  .toList());
    }
    return declaration(keys, machine, sources);
  }

  /** The keys that declare fields, for the record or for one of its kinds. */
  private static List<String> declaring(Mapping keys) {
    // With no language named, the keys of all are allowed, so that the error names what is missing.
    List<DeclarationLanguage> languages = language(keys).map(List::of).orElse(LANGUAGES.all());
    return Stream.of(
            List.of("name", "fields", "with", "select", "decimals", "on-error"),
            FieldListParser.RECORD_KEYS,
            languages.stream().flatMap(language -> language.keys().stream()).toList(),
            FIELD_SOURCES)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static Optional<DeclarationLanguage> language(Mapping keys) {
    return LANGUAGES.all().stream().filter(language -> keys.has(language.name())).findFirst();
  }

  private static DeclaredRecord declaration(Mapping keys, Machine machine, Sources sources) {
    List<KindEntry> kinds = KindEntry.list(keys);
    long given = FIELD_SOURCES.stream().filter(keys::has).count();
    if (given > 1 || (given == 0 && kinds.stream().noneMatch(KindEntry::hasOwnFields))) {
      String choices = "'" + String.join("', '", FIELD_SOURCES) + "'";
      throw keys.error(
          "the record needs one of " + choices.replaceFirst(", (?!.*,)", " and "),
          "list its fields, or name the file that declares them");
    }
    BiFunction<Mapping, Machine, Declaration> ofKind =
        (own, on) ->
            declaration(
                    own.with("groups", keys.section("groups").overlaid(own.section("groups"))),
                    on,
                    sources)
                .fields();
    DeclaredRecord declared = declared(keys, machine, sources);
    Function<Machine, Declaration> asWritten =
        on -> (on.equals(machine) ? declared : declared(keys, on, sources)).fields();
    Declaration record =
        FieldOverrides.apply(
            keys.section("with"),
            on ->
                KindGroups.addOwn(
                    DeclarationLimits.checked(asWritten.apply(on)), kinds, on, ofKind),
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
    return declared.withFields(
        record
            .withName(keys.get("name").map(Node::text).orElse(record.name()))
            .edited(draft -> draft.onError = onError));
  }

  private static DeclaredRecord declared(Mapping keys, Machine machine, Sources sources) {
    DeclarationLanguage language = language(keys).orElse(null);
    if (language != null) {
      return language.declare(
          new DeclarationFile(keys.require(language.name(), ""), keys, machine, sources));
    }
    List<Declaration> fields =
        keys.get("fields")
            .map(list -> new FieldListParser(keys).members(list, machine))
            .orElse(List.of());
    return new DeclaredRecord(Declaration.group("", keys.location(), fields));
  }
}
