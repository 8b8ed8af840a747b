package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Parses the list of a DECLARE statement into items. Attributes are given no meaning yet. */
final class DeclareStatement {

  /** The level of a name that is written without one. */
  private static final int NO_LEVEL = 0;

  private record Entry(int level, DeclaredItem item) {}

  private DeclareStatement() {}

  /**
   * The outermost items of a statement. In a {@code fragment}, members may come with no structure
   * above them, and are given one that has no name.
   */
  static List<DeclaredItem> parse(List<PliToken> list, Location location, boolean fragment) {
    boolean open = fragment && list.get(list.size() - 1).is(",");
    List<Entry> entries =
        entries(list.subList(0, list.size() - (open ? 1 : 0)), location, NO_LEVEL);
    if (fragment && entries.get(0).level() > 1) {
      entries.add(0, new Entry(1, item(new PliToken(PliToken.Kind.SYMBOL, "", location))));
    }
    List<DeclaredItem> outermost = new ArrayList<>();
    Deque<Entry> around = new ArrayDeque<>();
    for (Entry entry : entries) {
      while (!around.isEmpty() && around.element().level() >= entry.level()) {
        around.pop();
      }
      PliToken name = entry.item().name();
      if (around.isEmpty() && entry.level() > 1) {
        throw name.error(
            name.text() + " has level " + entry.level() + ", but is in no structure",
            "start the structure at level 1, and give each of its members a level");
      }
      Limit.FIELD_DEPTH.check(around.size(), name.location());
      (around.isEmpty() ? outermost : around.element().item().members()).add(entry.item());
      if (entry.level() != NO_LEVEL) {
        around.push(entry);
      }
    }
    return outermost;
  }

  /** Takes attributes up to the end of a declaration. */
  static List<DeclaredAttribute> attributes(PliTokens tokens) {
    List<DeclaredAttribute> attributes = new ArrayList<>();
    if (tokens.peek().is("(")) {
      PliToken keyword = new PliToken(PliToken.Kind.WORD, "dimension", tokens.peek().location());
      attributes.add(new DeclaredAttribute(keyword, tokens.enclosed()));
    }
    while (tokens.hasNext()) {
      PliToken keyword = tokens.expect(PliToken.Kind.WORD, "an attribute or a comma");
      attributes.add(new DeclaredAttribute(keyword, arguments(keyword, tokens)));
    }
    return attributes;
  }

  private static List<Entry> entries(List<PliToken> list, Location location, int factoredLevel) {
    List<Entry> entries = new ArrayList<>();
    Location last = location;
    long factored = 0;
    for (List<PliToken> declaration : PliTokens.split(list, ",")) {
      PliTokens tokens = new PliTokens(declaration, last);
      int level =
          tokens.peek().kind() == PliToken.Kind.NUMBER ? level(tokens.next()) : factoredLevel;
      PliToken first = tokens.peek();
      List<Entry> named;
      if (first.is("(")) {
        named = entries(tokens.enclosed(), first.location(), level);
      } else {
        PliToken name = first.is("*") ? tokens.next() : tokens.expect(PliToken.Kind.WORD, "a name");
        named = List.of(new Entry(level, item(name)));
      }
      List<DeclaredAttribute> attributes = attributes(tokens);
      factored += (long) named.size() * attributes.size();
      Limit.TOKENS.check(factored, first.location());
      named.forEach(entry -> entry.item().attributes().addAll(attributes));
      entries.addAll(named);
      last = tokens.peek().location();
    }
    return entries;
  }

  private static List<PliToken> arguments(PliToken keyword, PliTokens tokens) {
    if (keyword.is("pic", "picture")) {
      return List.of(tokens.expect(PliToken.Kind.STRING, "a picture in quotes"));
    }
    if (keyword.is("init", "initial") && tokens.take("call", "to")) {
      return tokens.peek().is("(") ? initialTo(tokens) : tokens.reference();
    }
    if (tokens.peek().is("(")) {
      return tokens.enclosed();
    }
    if (keyword.is("type", "ordinal", "handle")) {
      return List.of(tokens.expect(PliToken.Kind.WORD, "the name of a type"));
    }
    return keyword.is("like", "def", "defined") ? tokens.reference() : List.of();
  }

  private static List<PliToken> initialTo(PliTokens tokens) {
    tokens.enclosed();
    return tokens.enclosed();
  }

  private static int level(PliToken number) {
    if (!number.text().matches("0*[1-9]\\d{0,2}")) {
      throw number.error(
          "'" + number.text() + "' is not a level",
          "a level is from 1 to 255; if some columns are not source, give the record's 'margins',"
              + " as in [2, 72]");
    }
    return Integer.parseInt(number.text());
  }

  private static DeclaredItem item(PliToken name) {
    return new DeclaredItem(name, new ArrayList<>(), new ArrayList<>());
  }
}
