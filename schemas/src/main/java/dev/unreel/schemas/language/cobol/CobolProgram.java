package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.picture.PictureSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The outline of a copybook or a whole program: its records and their files. An entry is not parsed
 * until its record is picked, so that the rest of a program cannot get in the way.
 */
final class CobolProgram {
  /** The entries of one record; {@code file} is the FD above it, or is empty. */
  record Outline(
      String name, boolean independent, List<CobolToken> file, List<List<CobolToken>> entries) {
    String fileName() {
      return file.size() < 2 ? "" : file.get(1).text();
    }
  }

  private final List<Outline> records = new ArrayList<>();
  private final Map<String, CobolToken> constants = new HashMap<>();
  private PictureSymbols symbols = PictureSymbols.USUAL;
  private boolean whole;
  private boolean inData = true;
  private boolean inRecord;
  private List<CobolToken> file = List.of();

  CobolProgram(List<CobolToken> tokens) {
    sentences(tokens).forEach(this::add);
  }

  /** Whether the source is a program, which would have any SPECIAL-NAMES that it needs. */
  boolean isWhole() {
    return whole;
  }

  PictureSymbols symbols() {
    return symbols;
  }

  /** The values of constants, by the keys of their names. */
  Map<String, CobolToken> constants() {
    return constants;
  }

  /** The records that these names pick. The name of a file picks all its records. */
  List<Outline> pick(List<Node> names) {
    for (Node name : names) {
      if (records.stream().noneMatch(record -> isNamed(record, name))) {
        throw DescriptorException.unknown(name.location(), "record or file", name.text(), names());
      }
    }
    return records.stream().filter(r -> names.stream().anyMatch(n -> isNamed(r, n))).toList();
  }

  /** All the records of the file that has this one. */
  List<Outline> fileOf(Outline one) {
    return records.stream().filter(record -> record.file().equals(one.file())).toList();
  }

  /** The records to use when the descriptor picks none: a copybook's, or its only file's. */
  List<Outline> pickUsual(Location source) {
    List<Outline> usual =
        preferring(preferring(records, r -> !r.file().isEmpty()), r -> !r.independent());
    if (usual.isEmpty()) {
      throw new DescriptorException(
          source, "there is no data description here", "check that this is the copybook");
    }
    Function<Outline, String> owner = r -> r.file().isEmpty() && whole ? r.name() : r.fileName();
    List<String> owners = usual.stream().map(owner).distinct().toList();
    if (owners.size() > 1) {
      throw new DescriptorException(
          source,
          "this describes several files or records: " + String.join(", ", owners),
          "choose one with the record's 'pick', as in --set record.pick=" + owners.get(0));
    }
    return usual;
  }

  private static List<Outline> preferring(List<Outline> all, Predicate<Outline> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }

  private static boolean isNamed(Outline record, Node name) {
    return Names.match(record.name(), name.text()) || Names.match(record.fileName(), name.text());
  }

  private List<String> names() {
    return records.stream()
        .flatMap(record -> Stream.of(record.fileName(), record.name()))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** Each run of tokens up to a period, without the period. None is empty. */
  private static List<List<CobolToken>> sentences(List<CobolToken> tokens) {
    List<List<CobolToken>> sentences = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      boolean period = i == tokens.size() || tokens.get(i).isPeriod();
      if (period || (i > start + 1 && startsEntry(tokens, i, tokens.get(start)))) {
        if (i > start) {
          sentences.add(tokens.subList(start, i));
        }
        start = period ? i + 1 : i;
      }
    }
    return sentences;
  }

  /** Compilers assume the period that is missing before a line with a level number and a name. */
  private static boolean startsEntry(List<CobolToken> tokens, int i, CobolToken first) {
    CobolToken before = tokens.get(i - 1);
    if (!tokens.get(i).isLevel()
        || i + 1 == tokens.size()
        || before.location().equals(tokens.get(i).location())
        || before.is("OCCURS", "TO", "VALUE", "VALUES", "IS", "ARE", "THRU", "THROUGH", "PIC")) {
      return false;
    }
    CobolToken next = tokens.get(i + 1);
    return first.isLevel()
        && next.isName()
        && !next.upper().matches("ZERO(?:E?S)?|SPACES?|(?:HIGH|LOW)-VALUES?|FALSE");
  }

  private void add(List<CobolToken> sentence) {
    CobolToken first = sentence.get(0);
    CobolToken last = sentence.get(sentence.size() - 1);
    boolean header =
        sentence.size() > 1 && last.is("DIVISION", "SECTION") && !(inData && first.isLevel());
    if (header
        || first.is("PROGRAM-ID", "SPECIAL-NAMES", "FILE-CONTROL", "SELECT", "CBL", "PROCESS")) {
      CobolToken name = sentence.get(Math.max(0, sentence.size() - 2));
      inData = header && name.is("DATA", "FILE", "WORKING-STORAGE", "LOCAL-STORAGE", "LINKAGE");
      whole |= header ? last.is("DIVISION") : first.is("PROGRAM-ID");
      inRecord = false;
      file = List.of();
    } else if (first.is("FD", "SD")) {
      inData = true;
      inRecord = false;
      file = sentence;
    } else if (!inData) {
      specialNames(sentence);
    } else if (!constant(sentence)) {
      boolean starts = first.is("1", "01", "77");
      if (starts || !inRecord) {
        boolean named = starts && sentence.size() > 1 && sentence.get(1).isName();
        String name = named ? EntryParser.plain(sentence.get(1).text()) : "";
        records.add(new Outline(name, first.is("77"), file, new ArrayList<>()));
        inRecord = true;
      }
      records.get(records.size() - 1).entries().add(sentence);
    }
  }

  /** Notes a constant, if the entry is one. One that must be calculated fails if it is used. */
  private boolean constant(List<CobolToken> entry) {
    if (entry.size() < 4 || !(entry.get(0).is("78") || entry.get(2).is("CONSTANT"))) {
      return false;
    }
    List<CobolToken> value =
        entry.stream()
            .skip(2)
            .filter(t -> !t.is("VALUE", "IS", "CONSTANT", "GLOBAL", "AS"))
            .toList();
    CobolToken name = entry.get(1);
    constants.put(
        Names.key(name.text()),
        value.size() == 1
            ? constants.getOrDefault(Names.key(value.get(0).text()), value.get(0))
            : name.fault(name.text() + " is not a plain constant", "write its value as a literal"));
    return true;
  }

  private void specialNames(List<CobolToken> sentence) {
    List<CobolToken> words = sentence.stream().filter(t -> !t.is("IS", "SIGN", "WITH")).toList();
    for (int i = 0; i + 1 < words.size(); i++) {
      CobolToken operand = words.get(i + 1);
      if (words.get(i).is("DECIMAL-POINT") && operand.is("COMMA")) {
        symbols = symbols.withDecimalComma();
      } else if (words.get(i).is("CURRENCY") && operand.kind() == CobolToken.Kind.LITERAL) {
        boolean apart = i + 4 < words.size() && words.get(i + 3).is("SYMBOL");
        String symbol = (apart ? words.get(i + 4) : operand).content();
        if (symbol.length() == 1 && operand.prefix().isEmpty() && !operand.content().isEmpty()) {
          symbols = symbols.withCurrency(symbol.charAt(0), operand.content());
        }
      } else if (words.get(i).is("NUMERIC") && operand.is("TRAILING")) {
        throw operand.error(
            "NUMERIC SIGN cannot be honoured", "put a SIGN clause on the record in its place");
      }
    }
  }
}
