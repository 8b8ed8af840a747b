package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.declaration.IncludePath;
import dev.unreel.schemas.declaration.IncludedFiles;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Carries out the statements that start with {@code %}: it includes files and replaces names. */
final class Preprocessor {

  private static final String[] LISTING = {
    "page", "skip", "print", "noprint", "push", "pop", "note"
  };

  private static final Pattern MAIN =
      Pattern.compile(
          "(?i):\\s*proc(?:edure)?\\b[^;]{0,400}\\boptions\\s*\\([^;)]{0,80}\\bmain\\b");

  private final IncludePath library;
  private final CompilerOptions options;
  private final UnaryOperator<String> key;
  private final Map<String, List<PliToken>> replacements = new HashMap<>();

  private final Set<String> active = new HashSet<>();
  private final IncludedFiles files = new IncludedFiles();
  private final List<PliToken> output = new ArrayList<>();

  /** The tokens of the output and of every replacement. */
  private long made;

  /** {@code key} gives the spelling that all forms of one name share. */
  Preprocessor(IncludePath library, CompilerOptions options, UnaryOperator<String> key) {
    this.library = library;
    this.options = options;
    this.key = key;
  }

  List<PliToken> run(SourceText source) {
    read(source, source.line(0));
    return output;
  }

  private void read(SourceText source, Location from) {
    files.enter(source, from);
    PliTokens tokens = new PliTokens(PliLexer.tokens(source, options), source.line(0));
    while (tokens.hasNext()) {
      PliToken token = tokens.next();
      if (token.is("%")) {
        List<PliToken> statement = new ArrayList<>();
        while (tokens.hasNext() && !tokens.take(";")) {
          statement.add(tokens.next());
        }
        carryOut(new PliTokens(statement, token.location()));
      } else {
        replace(token, output);
      }
    }
    files.leave();
  }

  private void replace(PliToken token, List<PliToken> into) {
    String name = key.apply(token.text());
    List<PliToken> value = token.isWord() && active.contains(name) ? replacements.get(name) : null;
    made += value == null ? 1 : value.size();
    Limit.TOKENS.check(made, token.location());
    if (value == null) {
      into.add(token);
    } else {
      value.forEach(part -> into.add(part.at(token.location())));
    }
  }

  private void carryOut(PliTokens statement) {
    PliToken verb = statement.next();
    if (statement.take("=")) {
      assign(verb, statement);
    } else if (verb.is("include", "xinclude")) {
      for (List<PliToken> member : PliTokens.split(statement.rest(), ",")) {
        include(new PliTokens(member, verb.location()), verb.is("xinclude"));
      }
    } else if (verb.is("replace")) {
      String name = key.apply(statement.expect(PliToken.Kind.WORD, "a name").text());
      if (!statement.take("by", "with")) {
        throw statement.unexpected("'by'");
      }
      replacements.put(name, replaced(statement.rest()));
      active.add(name);
    } else if (verb.is("dcl", "declare", "act", "activate")) {
      statement.rest().forEach(name -> active.add(key.apply(name.text())));
    } else if (verb.is("deact", "deactivate")) {
      statement.rest().forEach(name -> active.remove(key.apply(name.text())));
    } else if (verb.is(LISTING)) {
      if (statement.peek().is("(")) {
        statement.enclosed();
      }
      statement.finish("';'");
    } else if (!verb.is("")) {
      throw verb.error(
          "the preprocessor statement %" + verb.text() + " cannot be honoured",
          "use the source as the compiler's preprocessor writes it out");
    }
  }

  /** A preprocessor variable holds a whole number, or text that is read again as source. */
  private void assign(PliToken name, PliTokens statement) {
    List<PliToken> value = replaced(statement.rest());
    boolean text = value.size() == 1 && value.get(0).kind() == PliToken.Kind.STRING;
    String source =
        text ? value.get(0).text() : Long.toString(ExtentEvaluator.literal(value, name.location()));
    replacements.put(key.apply(name.text()), replaced(PliLexer.tokens(source, name.location())));
  }

  private List<PliToken> replaced(List<PliToken> tokens) {
    List<PliToken> result = new ArrayList<>();
    tokens.forEach(token -> replace(token, result));
    return result;
  }

  /** A main program often has the name of a member, and so may the file that asks for one. */
  private boolean isMember(SourceText file) {
    return library.besideFirst() || !(files.isOpen(file) || MAIN.matcher(file.text()).find());
  }

  /** A member is written {@code NAME}, {@code (NAME)}, {@code LIBRARY(NAME)} or in quotes. */
  private void include(PliTokens written, boolean once) {
    PliToken first = written.peek();
    String name = first.is("(") ? "" : written.next().text();
    while (written.take(".")) {
      name += "." + written.next().text();
    }
    boolean inLibrary = written.peek().is("(");
    String member = inLibrary ? PliTokens.text(written.enclosed()) : name;
    if (member.isEmpty()) {
      throw written.unexpected("the name of a file");
    }
    written.finish("';'");
    String folder = inLibrary ? name : "";
    SourceText source =
        library
            .find(member, folder, first.location(), this::isMember)
            .or(() -> library.find(member, folder, first.location(), files::isOpen))
            .orElseThrow(
                () ->
                    first.error(
                        "there is no include file " + member,
                        "put it beside this file, or name its folder in the record's"
                            + " 'include-path'"));
    if (once && files.has(source)) {
      return;
    }
    if (files.isOpen(source)) {
      throw first.error(member + " includes itself", "remove this %include");
    }
    read(source, first.location());
  }
}
