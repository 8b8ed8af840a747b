package dev.unreel.schemas.pli;

import dev.unreel.schemas.declaration.Inclusions;
import dev.unreel.schemas.declaration.Library;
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

  private final Library library;
  private final CompilerOptions options;
  private final UnaryOperator<String> key;
  private final Map<String, List<Token>> replacements = new HashMap<>();

  private final Set<String> active = new HashSet<>();
  private final Inclusions files = new Inclusions();
  private final List<Token> output = new ArrayList<>();

  /** The tokens of the output and of every replacement. */
  private long made;

  /** {@code key} gives the spelling that all forms of one name share. */
  Preprocessor(Library library, CompilerOptions options, UnaryOperator<String> key) {
    this.library = library;
    this.options = options;
    this.key = key;
  }

  List<Token> run(SourceText source) {
    read(source, source.line(0));
    return output;
  }

  private void read(SourceText source, Location from) {
    files.enter(source, from);
    Tokens tokens = new Tokens(Lexer.tokens(source, options), source.line(0));
    while (tokens.hasNext()) {
      Token token = tokens.next();
      if (token.is("%")) {
        List<Token> statement = new ArrayList<>();
        while (tokens.hasNext() && !tokens.take(";")) {
          statement.add(tokens.next());
        }
        carryOut(new Tokens(statement, token.location()));
      } else {
        replace(token, output);
      }
    }
    files.leave();
  }

  private void replace(Token token, List<Token> into) {
    String name = key.apply(token.text());
    List<Token> value = token.isWord() && active.contains(name) ? replacements.get(name) : null;
    made += value == null ? 1 : value.size();
    Limit.TOKENS.check(made, token.location());
    if (value == null) {
      into.add(token);
    } else {
      value.forEach(part -> into.add(part.at(token.location())));
    }
  }

  private void carryOut(Tokens statement) {
    Token verb = statement.next();
    if (statement.take("=")) {
      assign(verb, statement);
    } else if (verb.is("include", "xinclude")) {
      for (List<Token> member : Tokens.split(statement.rest(), ",")) {
        include(new Tokens(member, verb.location()), verb.is("xinclude"));
      }
    } else if (verb.is("replace")) {
      String name = key.apply(statement.expect(Token.Kind.WORD, "a name").text());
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
  private void assign(Token name, Tokens statement) {
    List<Token> value = replaced(statement.rest());
    boolean text = value.size() == 1 && value.get(0).kind() == Token.Kind.STRING;
    String source =
        text ? value.get(0).text() : Long.toString(Extents.literal(value, name.location()));
    replacements.put(key.apply(name.text()), replaced(Lexer.tokens(source, name.location())));
  }

  private List<Token> replaced(List<Token> tokens) {
    List<Token> result = new ArrayList<>();
    tokens.forEach(token -> replace(token, result));
    return result;
  }

  /** A main program often has the name of a member, and so may the file that asks for one. */
  private boolean isMember(SourceText file) {
    return library.takesPrograms() || !(files.isOpen(file) || MAIN.matcher(file.text()).find());
  }

  /** A member is written {@code NAME}, {@code (NAME)}, {@code LIBRARY(NAME)} or in quotes. */
  private void include(Tokens written, boolean once) {
    Token first = written.peek();
    String name = first.is("(") ? "" : written.next().text();
    while (written.take(".")) {
      name += "." + written.next().text();
    }
    boolean inLibrary = written.peek().is("(");
    String member = inLibrary ? Tokens.text(written.enclosed()) : name;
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
