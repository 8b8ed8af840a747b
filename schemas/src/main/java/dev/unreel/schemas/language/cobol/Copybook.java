package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.IncludePath;
import dev.unreel.schemas.declaration.KindEntry;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.PictureSymbols;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the record that a COBOL copybook or program declares. */
public final class Copybook {
  /** The keys of a descriptor's {@code record} section that are about its copybook. */
  public static final List<String> KEYS =
      List.of(
          "copybook",
          "dialect",
          "pick",
          "copy-path",
          "replacing",
          "decimal-point",
          "currency",
          "sync-binary");

  private static final IncludePath.Members MEMBERS =
      new IncludePath.Members(
          List.of(".cpy", ".copy", ".cbl", ".cob", ".cobol", ".incl.cobol", ".dcl", ".txt", ""),
          List.of(".cpy", ".copy", ".incl.cobol", ".dcl"));

  /** A {@code storage} section, and whether only the sizes of an FD's records gave its framing. */
  public record Framed(Mapping storage, boolean implied) {}

  private enum DecimalPoint {
    PERIOD,
    COMMA
  }

  private final CobolProgram program;
  private final List<CobolProgram.Outline> picked;
  private final FileDescription file;
  private final CompilerTarget target;

  private Copybook(Mapping keys, Machine machine, Sources sources) {
    Node path = keys.require("copybook", "record.cpy");
    SourceText source = sources.imported(path.text(), path.location());
    List<Node> folders = keys.get("copy-path").map(Node::items).orElse(List.of());
    IncludePath library = new IncludePath(sources, folders, MEMBERS, machine);
    program =
        new CobolProgram(
            CopyExpander.tokens(source, Replacing.of(keys.section("replacing")), library));
    List<Node> names = keys.get("pick").map(Node::items).orElse(List.of());
    picked = names.isEmpty() ? program.pickUsual(source.line(0)) : program.pick(names);
    file = FileDescription.parse(picked.get(0).file());
    target = target(keys, machine);
  }

  /** The record of the file that the {@code copybook} key of a {@code record} section names. */
  public static Declaration read(Mapping keys, Machine machine, Sources sources) {
    return new Copybook(keys, machine, sources).declaration();
  }

  /**
   * A descriptor's {@code storage} section with the framing that an IBM program's FD states or
   * implies, unless the descriptor says how long its records are.
   */
  public static Framed framed(Mapping storage, Mapping keys, Machine machine, Sources sources) {
    if (!keys.has("copybook")
        || storage.has("framing")
        || storage.has("length")
        || dialect(keys, machine) != Dialect.IBM) {
      return new Framed(storage, false);
    }
    Copybook copybook = new Copybook(keys, machine, sources);
    boolean implied =
        copybook.file.open()
            && !machine.follows(OldRule.FIXED_FD)
            && !speaksOfFixedRecords(storage, keys)
            && copybook.recordsVary();
    String framing = implied ? "v" : copybook.file.framing();
    return new Framed(
        framing.isEmpty()
            ? storage
            : storage.with("framing", new Node.Scalar(framing, keys.location())),
        implied);
  }

  private static boolean speaksOfFixedRecords(Mapping storage, Mapping keys) {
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

  private Declaration declaration() {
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

  private CompilerTarget target(Mapping keys, Machine machine) {
    PictureSymbols symbols = symbols(keys, program.symbols());
    boolean pointIsKnown = keys.has("decimal-point") || program.isWhole() || symbols.decimalComma();
    Dialect dialect = dialect(keys, machine);
    boolean aligns = dialect == Dialect.MULTICS && !machine.follows(OldRule.UNALIGNED_BINARY);
    boolean slides =
        dialect != Dialect.MICRO_FOCUS
            || machine.follows(OldRule.SLIDING_TABLES)
            || !keys.get("reserve").map(Node::flag).orElse(true);
    boolean syncBinary = keys.get("sync-binary").map(Node::flag).orElse(aligns);
    return new CompilerTarget(machine, dialect, symbols, pointIsKnown, syncBinary, slides);
  }

  private static Dialect dialect(Mapping keys, Machine machine) {
    return keys.get("dialect")
        .map(n -> n.choice(Dialect.class, "dialect"))
        .orElse(Dialect.of(machine));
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
    PictureSymbols symbols = declared;
    Optional<Node> point = keys.get("decimal-point");
    if (point.isPresent()) {
      boolean comma = point.get().choice(DecimalPoint.class, "decimal point") == DecimalPoint.COMMA;
      symbols = new PictureSymbols(comma, symbols.currency(), symbols.currencyText());
    }
    Optional<Node> currency = keys.get("currency");
    if (currency.isEmpty()) {
      return symbols;
    }
    String symbol = currency.get().text();
    if (!symbol.matches("(?i)[^ABCDEGNPRSUVXZ\\d\\s*+,./;()='\"-]")) {
      throw currency
          .get()
          .error(
              "'" + symbol + "' cannot be a currency symbol",
              "give one character that has no other meaning in a picture");
    }
    return symbols.withCurrency(symbol.charAt(0), symbol);
  }
}
