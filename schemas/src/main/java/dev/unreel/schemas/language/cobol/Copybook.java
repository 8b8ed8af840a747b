package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.DeclarationFile;
import dev.unreel.schemas.declaration.DeclaredRecord.StorageKeys;
import dev.unreel.schemas.declaration.IncludePath;
import dev.unreel.schemas.declaration.KindEntry;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.PictureSymbols;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the record that a COBOL copybook or program declares. */
final class Copybook {
  private static final IncludePath.Members MEMBERS =
      new IncludePath.Members(
          List.of(".cpy", ".copy", ".cbl", ".cob", ".cobol", ".incl.cobol", ".dcl", ".txt", ""),
          List.of(".cpy", ".copy", ".incl.cobol", ".dcl"));

  private enum DecimalPoint {
    PERIOD,
    COMMA
  }

  private final Mapping keys;
  private final CobolProgram program;
  private final List<CobolProgram.Outline> picked;
  private final FileDescription file;
  private final CompilerTarget target;

  Copybook(DeclarationFile given) {
    keys = given.keys();
    SourceText source = given.source();
    IncludePath library = given.includePath("copy-path", MEMBERS);
    program =
        new CobolProgram(
            CopyExpander.tokens(source, Replacing.of(keys.section("replacing")), library));
    List<Node> names = keys.items("pick");
    picked = names.isEmpty() ? program.pickUsual(source.line(0)) : program.pick(names);
    file = FileDescription.parse(picked.get(0).file());
    target = target(given.machine());
  }

  /**
   * A descriptor's {@code storage} section with the framing that an IBM program's FD states or
   * implies, unless the descriptor says how long its records are.
   */
  StorageKeys storage(Mapping storage) {
    if (storage.has("framing") || storage.has("length") || target.dialect() != Dialect.IBM) {
      return new StorageKeys(storage, false);
    }
    boolean implied =
        file.open()
            && !target.machine().follows(OldRule.FIXED_FD)
            && !speaksOfFixedRecords(storage)
            && recordsVary();
    String framing = implied ? "v" : file.framing();
    return new StorageKeys(
        framing.isEmpty()
            ? storage
            : storage.with("framing", new Node.Scalar(framing, keys.location())),
        implied);
  }

  private boolean speaksOfFixedRecords(Mapping storage) {
    return Stream.of("spanning", "block-length", "padding", "trust-bad-blocks")
            .anyMatch(storage::has)
        || KindEntry.list(keys).stream()
            .anyMatch(kind -> kind.keys().has("length") || kind.keys().has("framing"));
  }

  /** Whether the file's records differ in size, picked or not, or one has a counted table. */
  private boolean recordsVary() {
    try {
      return vary(program.fileOf(picked.get(0)));
    } catch (DescriptorException inAnotherRecord) {
      // A record that was not picked may have clauses that cannot be honoured.
      return vary(picked);
    }
  }

  private boolean vary(List<CobolProgram.Outline> outlines) {
    List<DataEntry> entries = entries(outlines);
    StorageAllocator allocator = new StorageAllocator(target, List.of());
    return entries.stream().anyMatch(DataEntry::isCounted)
        || LevelTree.records(entries).stream().map(allocator::bits).distinct().count() > 1;
  }

  Declaration declaration() {
    DataEntry record = joined(LevelTree.records(entries(picked)), file.name());
    return new StorageAllocator(target, List.of(file.name(), record.name))
        .record(record, file.characters() * target.machine().byteBits());
  }

  private List<DataEntry> entries(List<CobolProgram.Outline> outlines) {
    return outlines.stream()
        .flatMap(outline -> outline.entries().stream())
        .map(entry -> EntryParser.parse(entry, program.constants(), target.symbols()))
        .toList();
  }

  private CompilerTarget target(Machine machine) {
    PictureSymbols symbols = symbols(keys, program.symbols());
    boolean pointIsKnown = keys.has("decimal-point") || program.isWhole() || symbols.decimalComma();
    Dialect dialect = keys.choice("dialect", "dialect", Dialect.of(machine));
    boolean aligns = dialect == Dialect.MULTICS && !machine.follows(OldRule.UNALIGNED_BINARY);
    boolean slides =
        dialect != Dialect.MICRO_FOCUS
            || machine.follows(OldRule.SLIDING_TABLES)
            || !keys.flag("reserve", true);
    boolean syncBinary = keys.flag("sync-binary", aligns);
    return new CompilerTarget(machine, dialect, symbols, pointIsKnown, syncBinary, slides);
  }

  /** A single group is the record itself. Several records are kinds that lie over one another. */
  private static DataEntry joined(List<DataEntry> records, String file) {
    DataEntry first = records.get(0);
    if (records.size() == 1 && !first.members.isEmpty() && first.table == null) {
      first.redefines = null;
      return first;
    }
    DataEntry all = new DataEntry(0, first.location);
    all.name = file;
    all.members.addAll(records);
    first.redefines = null;
    if (!records.stream().allMatch(record -> record.level == DataEntry.INDEPENDENT)) {
      IntStream.range(1, records.size()).forEach(i -> records.get(i).redefines = first.name);
    }
    return all;
  }

  private static PictureSymbols symbols(Mapping keys, PictureSymbols declared) {
    DecimalPoint stated = declared.decimalComma() ? DecimalPoint.COMMA : DecimalPoint.PERIOD;
    boolean comma = keys.choice("decimal-point", "decimal point", stated) == DecimalPoint.COMMA;
    PictureSymbols symbols =
        new PictureSymbols(comma, declared.currency(), declared.currencyText());
    Node currency = keys.get("currency").orElse(null);
    if (currency == null) {
      return symbols;
    }
    String symbol = currency.text();
    if (!symbol.matches("(?i)[^ABCDEGNPRSUVXZ\\d\\s*+,./;()='\"-]")) {
      throw currency.error(
          "'" + symbol + "' cannot be a currency symbol",
          "give one character that has no other meaning in a picture");
    }
    return symbols.withCurrency(symbol.charAt(0), symbol);
  }
}
