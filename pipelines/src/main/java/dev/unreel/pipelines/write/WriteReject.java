package dev.unreel.pipelines.write;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.schemas.source.ControlCharacters;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Fault;
import java.util.Locale;

/**
 * A record that was not written.
 *
 * @param unit what {@code number} counts in its file: {@code line} or {@code record}
 * @param input the record as its file has it, or as JSON
 */
public record WriteReject(String file, String unit, long number, Fault fault, String input) {
  /** Where, what, and what to try. */
  String message() {
    return String.format(Locale.ROOT, "%s, %s %,d: %s", file, unit, number, fault.reason())
        + (fault.found().isEmpty() ? "" : "\n  found   " + fault.found())
        + "\n  hint    "
        + fault.kind().hint();
  }

  /** One line of the file of rejects, without its line end. */
  String toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("file", file).put(unit, number);
    json.put("field", fault.field().isEmpty() ? null : fault.field())
        .put("kind", Names.key(fault.kind().name()))
        .put("reason", fault.reason())
        .put("value", fault.found().isEmpty() ? null : fault.found())
        .put("input", input);
    return ControlCharacters.spelt(json.toString());
  }
}
