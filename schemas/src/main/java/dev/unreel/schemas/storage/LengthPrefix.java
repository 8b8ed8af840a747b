package dev.unreel.schemas.storage;

import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.FieldListParser;
import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;

/**
 * Where a counted record's length comes from. Sizes are in bits.
 *
 * @param length a formula over the fields of {@code source}
 * @param source the prefix or the record
 * @param inPrefix which of the two that is
 * @param prefix the size of what comes before each record
 * @param suffix the size of what follows it
 */
public record LengthPrefix(
    Formula length, Layout source, boolean inPrefix, long prefix, long suffix) {
  static LengthPrefix read(Mapping keys, Layout record) {
    Machine machine = record.machine();
    Node node = keys.require("length", "size bytes");
    Formula length = Quantity.parse(node.text(), machine, node.location());
    long suffix = Framing.size(keys, "suffix", machine);
    Layout prefix = keys.get("prefix").map(n -> prefix(n, machine)).orElse(null);
    if (prefix == null) {
      return new LengthPrefix(bind(length, record), record, false, 0, suffix);
    }
    long bits = prefix.size().most();
    try {
      return new LengthPrefix(bind(length, prefix), prefix, true, bits, suffix);
    } catch (DescriptorException notInPrefix) {
      try {
        return new LengthPrefix(bind(length, record), record, false, bits, suffix);
      } catch (DescriptorException notInRecord) {
        notInPrefix.addSuppressed(notInRecord);
        throw notInPrefix;
      }
    }
  }

  private static Formula bind(Formula length, Layout source) {
    return source.bind(length, source.record(), Expression.Kind.INTEGER);
  }

  private static Layout prefix(Node node, Machine machine) {
    Layout prefix =
        Layout.resolve(
            Declaration.group("prefix", node.location(), FieldListParser.read(node, machine)),
            machine);
    if (!prefix.size().isFixed()) {
      throw node.error(
          "a prefix must have a fixed size",
          "move these fields into the record; 'length' can use them there");
    }
    return prefix;
  }
}
