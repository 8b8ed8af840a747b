package dev.unreel.schemas.source.yaml;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses one YAML document into {@link Node}s. */
public final class Yaml {

  private final IntFunction<Location> lines;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();

  private final ConfusableCharacters confusables;

  // In these three, an alias counts as all that it stands for.
  private int nodes;
  private int characters;
  private int deepest;

  private record Anchored(Node node, int nodes, int characters, int levels) {}

  private Yaml(ConfusableCharacters confusables, IntFunction<Location> lines) {
    this.confusables = confusables;
    this.lines = lines;
    String text = confusables.masked();
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(text.length() + 1).build();
    this.events = new Parse(settings).parseString(text).iterator();
  }

  public static Node parse(SourceText source) {
    return parse(new ConfusableCharacters(source), source::line);
  }

  /** Parses a value that has no lines of its own, such as one given on the command line. */
  public static Node parse(String text, Location location) {
    return parse(new ConfusableCharacters(new SourceText(location.file(), text)), line -> location);
  }

  private static Node parse(ConfusableCharacters text, IntFunction<Location> lines) {
    try {
      return new Yaml(text, lines).document();
    } catch (MarkedYamlEngineException e) {
      text.checkNear(line(e.getProblemMark()), lines);
      throw new DescriptorException(
          lines.apply(line(e.getProblemMark())),
          "this is not valid YAML: " + e.getProblem(),
          "check the indentation (spaces, not tabs), and quote a value that has ': ' or ' #' in it"
              + " or that starts with a quotation mark");
    } catch (YamlEngineException e) {
      throw new DescriptorException(
          lines.apply(0),
          "this is not valid YAML: " + e.getMessage(),
          "a descriptor is a text file; is this the data?");
    }
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(m -> m.getLine() + 1).orElse(0);
  }

  private Node document() {
    Node root = null;
    while (events.hasNext()) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        Node node = node(events.next(), 0);
        if (root != null) {
          throw node.error("a second YAML document starts here", "remove the '---' above");
        }
        root = node;
      }
    }
    return root != null ? root : new Node.Scalar("", lines.apply(1));
  }

  private Node node(Event event, int depth) {
    Location location = lines.apply(line(event.getStartMark()));

    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      Anchored anchored = anchors.get(name);
      if (anchored == null) {
        throw DescriptorException.unknown(location, "anchor", name, anchors.keySet());
      }
      count(anchored.nodes(), anchored.characters(), depth + anchored.levels(), location);
      return anchored.node();
    }
    int nodesBefore = nodes;
    int charactersBefore = characters;
    int deepestBefore = deepest;
    deepest = depth;
    count(1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, depth, location);
    Node node =
        switch (event.getEventId()) {
          case SequenceStart -> sequence(location, depth);
          case MappingStart -> mapping(location, depth);
          default -> scalar((ScalarEvent) event, location);
        };
    Anchored whole =
        new Anchored(node, nodes - nodesBefore, characters - charactersBefore, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), whole));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(int moreNodes, int moreCharacters, int depth, Location location) {
    nodes += moreNodes;
    characters += moreCharacters;
    deepest = Math.max(deepest, depth);
    Limit.TOKENS.check(nodes, location);
    Limit.EXPANDED_CHARACTERS.check(characters, location);
    Limit.YAML_DEPTH.check(depth, location);
  }

  private Node scalar(ScalarEvent event, Location location) {
    confusables.check(event.getValue(), !event.isPlain(), location);
    return new Node.Scalar(event.getValue(), location);
  }

  private Node sequence(Location location, int depth) {
    List<Node> items = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.SequenceEnd; e = events.next()) {
      items.add(node(e, depth + 1));
    }
    return new Node.Sequence(List.copyOf(items), location);
  }

  private Node mapping(Location location, int depth) {
    Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.MappingEnd; e = events.next()) {
      Node key = node(e, depth + 1);
      Mapping.Entry entry =
          new Mapping.Entry(key.text(), node(events.next(), depth + 1), key.location());
      Mapping.Entry earlier = entries.put(Names.key(entry.key()), entry);
      if (earlier != null) {
        throw key.error(
            "'" + entry.key() + "' is given twice",
            "keep this one or the one at " + earlier.location());
      }
    }
    return new Mapping(List.copyOf(entries.values()), location);
  }
}
