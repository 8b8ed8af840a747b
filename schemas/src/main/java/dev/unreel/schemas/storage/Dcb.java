package dev.unreel.schemas.storage;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The key {@code dcb}: the parameters of the job control statement that wrote an IBM data set, as
 * in {@code DCB=(RECFM=FB,LRECL=80,BLKSIZE=2400),LABEL=(2,SL)}. They stand for other keys.
 */
@Internal
public final class Dcb {
  private static final String KEY = "dcb";
  private static final String EXAMPLE = "write it as in \"RECFM=FB,LRECL=80,BLKSIZE=2400\"";
  private static final int DESCRIPTOR_WORD = 4;
  private static final String VALUE = "\\((?:[^()]|\\([^()]*+\\))*+\\)|[^\\s,()]++";
  private static final Pattern PARAMETER =
      Pattern.compile("[\\s,]*+([A-Z]++)=(" + VALUE + ")[\\s,]*+");
  private static final Pattern LABEL =
      Pattern.compile("\\(?(\\d{0,4})(?:,([A-Z]*)(?:,[A-Z,]*)?)?\\)?");
  private static final List<String> USED = List.of("RECFM", "LRECL", "BLKSIZE", "TRTCH", "LABEL");

  /** These say nothing of how records lie in an image. */
  private static final List<String> PASSED_OVER =
      List.of("DEN", "DSORG", "BUFNO", "DSN", "DSNAME", "DISP", "UNIT", "VOL", "VOLUME", "SPACE");

  private static final Map<String, String> FRAMINGS =
      Map.ofEntries(
          Map.entry("F", "fixed"),
          Map.entry("FB", "fixed"),
          Map.entry("FS", "fixed"),
          Map.entry("FBS", "fixed"),
          Map.entry("V", "v"),
          Map.entry("VB", "vb"),
          Map.entry("VS", "vs"),
          Map.entry("VBS", "vbs"),
          Map.entry("D", "ansi-d"),
          Map.entry("DB", "ansi-d"),
          Map.entry("DS", "ansi-s"),
          Map.entry("DBS", "ansi-s"),
          Map.entry("U", "block"));
  private static final Map<String, String> LABELS =
      Map.of("SL", "ibm", "SUL", "ibm", "AL", "ansi", "AUL", "ansi", "NL", "none", "BLP", "none");
  private static final Map<String, String> TECHNIQUES =
      Map.of("C", "trtch-c", "E", "trtch-e", "T", "trtch-t", "ET", "trtch-et");

  private final Node node;
  private final Map<String, String> parameters = new HashMap<>();
  private Mapping keys;

  private Dcb(Mapping storage, Node node) {
    this.node = node;
    this.keys = storage.without(KEY);
  }

  /**
   * A {@code storage} section with the keys that its {@code dcb} stands for. Its own come first.
   */
  public static Mapping expand(Mapping storage) {
    return storage.get(KEY).map(node -> new Dcb(storage, node).expanded()).orElse(storage);
  }

  private Mapping expanded() {
    if (!(node instanceof Node.Scalar text) || text.value().length() > 1000) {
      throw node.error("'dcb' is one line of parameters", EXAMPLE);
    }
    parse(text.value().strip().toUpperCase(Locale.ROOT));
    if (!keys.has("framing")) {
      records();
    }
    if (parameters.containsKey("BLKSIZE") && number("BLKSIZE") > 0) {
      offer("block-size", number("BLKSIZE") + " bytes");
    }
    String technique = parameters.get("TRTCH");
    // On cartridges the same parameter asks for the drive's compression, which no image shows.
    if (technique != null && !technique.endsWith("COMP")) {
      offer("packing", meaning("TRTCH", technique, TECHNIQUES));
    }
    label(parameters.getOrDefault("LABEL", ""));
    return keys;
  }

  private void parse(String text) {
    Matcher parameter = PARAMETER.matcher(text);
    for (int at = 0; at < text.length(); at = parameter.end()) {
      if (!parameter.region(at, text.length()).lookingAt()) {
        throw node.error("'" + text.substring(at) + "' is not a parameter of a DCB", EXAMPLE);
      }
      String name = parameter.group(1);
      String value = parameter.group(2);
      if (name.equals("DCB")) {
        parse(value.startsWith("(") ? value.substring(1, value.length() - 1) : value);
      } else if (!USED.contains(name) && !PASSED_OVER.contains(name)) {
        throw DescriptorException.unknown(node.location(), "parameter", name, USED);
      } else if (parameters.put(name, value) != null) {
        throw node.error(name + " is given twice", "keep one");
      }
    }
  }

  private void records() {
    String format = parameters.get("RECFM");
    String length = parameters.get("LRECL");
    if (format == null) {
      if (length != null) {
        throw node.error("LRECL has no meaning without RECFM", EXAMPLE);
      }
      return;
    }
    // A printer's control character, A or M, is the first character of the data.
    String framing = meaning("RECFM", format.replaceFirst("(?<=.)[AM]$", ""), FRAMINGS);
    offer("framing", framing);
    if (length != null && framing.equals("fixed")) {
      offer("length", number("LRECL") + " bytes");
    } else if (length != null && List.of("v", "vb", "ansi-d").contains(framing)) {
      offer("length", Math.max(0, number("LRECL") - DESCRIPTOR_WORD) + " bytes");
    }
  }

  private void label(String value) {
    Matcher label = LABEL.matcher(value);
    if (!label.matches()) {
      throw node.error("LABEL=" + value + " is not understood", "write it as in LABEL=(2,SL)");
    }
    if (!label.group(1).matches("0*")) {
      offer("files", label.group(1));
    }
    if (label.group(2) != null && !label.group(2).isEmpty()) {
      offer("labels", meaning("LABEL", label.group(2), LABELS));
    }
  }

  private int number(String name) {
    String value = parameters.getOrDefault(name, "");
    if (!value.matches("\\d{1,9}")) {
      throw node.error(name + "=" + value + " is not a number of bytes", EXAMPLE);
    }
    return Integer.parseInt(value);
  }

  private String meaning(String name, String value, Map<String, String> known) {
    String meaning = known.get(value);
    if (meaning == null) {
      throw DescriptorException.unknown(
          node.location(), name, value, new TreeSet<>(known.keySet()));
    }
    return meaning;
  }

  private void offer(String key, String value) {
    keys = keys.has(key) ? keys : keys.with(key, new Node.Scalar(value, node.location()));
  }
}
