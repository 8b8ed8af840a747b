package dev.unreel.transforms.encode.adapt;

import java.util.Map;

/**
 * A record of JSON or CSV. Those formats spell a double in decimal digits, so for a field that
 * reads as a double, a number that spells one stands for it, as it would in Avro.
 */
public record TextRecord(Map<String, ?> fields) {}
