package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.declaration.IncludePath;
import dev.unreel.schemas.declaration.IncludedFiles;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Carries out COPY, REPLACE and SQL's INCLUDE, and gives the tokens before any procedure. */
final class CopyExpander {

  private static final Pattern PROGRAM_ID =
      Pattern.compile("(?im)(?:^|DIVISION *\\.) *PROGRAM-ID *[. ]");

  private final IncludePath library;
  private final List<CobolToken> out = new ArrayList<>();
  private final IncludedFiles files = new IncludedFiles();

  private CopyExpander(IncludePath library) {
    this.library = library;
  }

  static List<CobolToken> tokens(SourceText source, Replacing replacing, IncludePath library) {
    CopyExpander expander = new CopyExpander(library);
    expander.expand(source, source.line(0), replacing::apply);
    return expander.out;
  }

  private void expand(SourceText source, Location from, UnaryOperator<SourceText> replace) {
    files.enter(source, from);
    SourceText code = replace.apply(SourceFormat.code(source));
    files.scan(Math.max(0, code.text().length() - source.text().length()), from);
    Deque<CobolToken> rest = new ArrayDeque<>(CobolLexer.tokens(code));
    Replacing current = Replacing.NONE;
    while (!rest.isEmpty()) {
      CobolToken token = rest.remove();
      CobolToken next = Objects.requireNonNullElse(rest.peek(), token);
      Replacing active = current;
      UnaryOperator<SourceText> inherited = text -> active.apply(replace.apply(text));
      if (token.is("PROCEDURE") && next.is("DIVISION")) {
        break;
      } else if (token.is("COPY") && !inIdentification()) {
        copy(token, statement(token, rest, CobolToken::isPeriod), inherited);
      } else if (token.is("EXEC") && next.is("SQL")) {
        CobolTokens sql = statement(token, rest, t -> t.is("END-EXEC"));
        if (sql.take("SQL") && sql.take("INCLUDE") && !sql.take("SQLCA", "SQLDA")) {
          copy(token, sql, inherited);
        }
      } else if (token.is("REPLACE")
          && (next.kind() == CobolToken.Kind.PSEUDO_TEXT
              || next.is("OFF", "LEADING", "TRAILING"))) {
        int line =
            rest.stream().filter(CobolToken::isPeriod).findFirst().orElse(next).location().line();
        CobolTokens operands = statement(token, rest, CobolToken::isPeriod);
        current = operands.take("OFF") ? Replacing.NONE : Replacing.parse(operands);
        rest.removeIf(later -> later.location().line() > line);
        SourceText replaced = current.apply(after(line, code));
        files.scan(Math.max(code.text().length(), replaced.text().length()), token.location());
        rest.addAll(CobolLexer.tokens(replaced));
      } else {
        out.add(token);
        Limit.TOKENS.check(out.size(), token.location());
      }
    }
    files.leave();
  }

  private void copy(CobolToken verb, CobolTokens statement, UnaryOperator<SourceText> inherited) {
    String member = statement.next("the name of a copybook").content();
    String folder = statement.take("OF", "IN") ? statement.next("a library").content() : "";
    statement.take("SUPPRESS");
    statement.take("PRINTING");
    Replacing own = Replacing.NONE;
    if (statement.hasNext()) {
      statement.expect("REPLACING");
      own = Replacing.parse(statement);
    }

    Optional<SourceText> found =
        library.find(
            member, folder, verb.location(), file -> !files.isOpen(file) && !isProgram(file));
    if (found.isEmpty()) {
      out.add(missing(verb, member, folder));
      out.add(new CobolToken(CobolToken.Kind.PERIOD, ".", verb.location()));
      return;
    }
    int start = out.size();
    Replacing replacing = own;
    expand(found.get(), verb.location(), text -> inherited.apply(replacing.apply(text)));
    if (start >= 2 && out.size() > start + 1 && namesRecord(start - 2) && namesRecord(start)) {
      // Before 1985, "01 NAME COPY MEMBER" put a new name on the member's own record.
      out.subList(start, start + 2).clear();
    }
  }

  private CobolToken missing(CobolToken verb, String member, String folder) {
    Optional<SourceText> passed = library.find(member, folder, verb.location(), file -> true);
    return passed.filter(files::isOpen).isPresent()
        ? verb.fault(member + " copies itself", "remove this COPY, or supply the member it means")
        : verb.fault(
            "there is no copybook "
                + member
                + passed.map(file -> ", since " + file.name() + " is a program").orElse(""),
            "put it beside this file, or list its folder under the record's 'copy-path'");
  }

  /** No compiler could copy a program into a DATA DIVISION, so it is never the member meant. */
  private boolean isProgram(SourceText file) {
    return !library.besideFirst() && PROGRAM_ID.matcher(SourceFormat.code(file).text()).find();
  }

  private boolean namesRecord(int index) {
    return out.get(index).is("1", "01") && out.get(index + 1).isName();
  }

  /** Whether the text is the prose of an IDENTIFICATION DIVISION. */
  private boolean inIdentification() {
    return out.size() > 1
        && out.get(0).is("IDENTIFICATION", "ID")
        && out.stream().skip(2).noneMatch(token -> token.is("DIVISION"));
  }

  /** Takes the tokens of a statement after its verb, and drops the one that ends it. */
  private static CobolTokens statement(
      CobolToken verb, Deque<CobolToken> rest, Predicate<CobolToken> end) {
    List<CobolToken> tokens = new ArrayList<>(List.of(verb));
    while (!rest.isEmpty() && !end.test(rest.element())) {
      tokens.add(rest.remove());
    }
    rest.poll();
    CobolTokens statement = new CobolTokens(tokens);
    statement.next("a verb");
    return statement;
  }

  private static SourceText after(int line, SourceText code) {
    String rest = code.text().lines().skip(line).collect(Collectors.joining("\n"));
    return new SourceText(code.name(), "\n".repeat(line) + rest);
  }
}
