package dev.unreel.pipelines.sink;

import java.io.Serializable;
import org.apache.avro.Schema;

/**
 * Records of one schema that a sink is to hold. A transfer has a table for each data set, or for
 * each kind of record of a data set that goes by kind.
 */
public record Table(String name, Schema schema) implements Serializable {}
