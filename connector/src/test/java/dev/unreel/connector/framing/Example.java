package dev.unreel.connector.framing;

import dev.unreel.schemas.Descriptor;

/**
 * An input, written as {@link BitNotation} has it, and the records in it.
 *
 * @param keys the descriptor's keys for the machine
 * @param expected each record's text in brackets, or a reject's kind and bits
 */
record Example(
    String name,
    String keys,
    String storage,
    String fields,
    boolean tape,
    String input,
    String expected) {

  static Example flat(String name, String storage, String input, String expected) {
    return new Example(name, "charset: ascii", storage, "a: char(4)", false, input, expected);
  }

  static Example tape(String name, String storage, String input, String expected) {
    return new Example(name, "charset: ascii", storage, "a: char(4)", true, input, expected);
  }

  Example on(String otherKeys) {
    return new Example(name, otherKeys, storage, fields, tape, input, expected);
  }

  Example of(String otherFields) {
    return new Example(name, keys, storage, otherFields, tape, input, expected);
  }

  Descriptor descriptor() {
    return Descriptor.parse(
        "{unreel: 1, %s, storage: {container: %s, labels: none, %s}, record: {fields: [%s]}}"
            .formatted(keys, tape ? "simh" : "flat", storage, fields));
  }

  byte[] bytes() {
    return tape ? BitNotation.tape(input) : BitNotation.flat(input);
  }

  @Override
  public String toString() {
    return storage + ": " + name;
  }
}
