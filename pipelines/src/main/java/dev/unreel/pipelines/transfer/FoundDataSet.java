package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.schemas.Descriptor;
import java.util.List;

/**
 * A data set whose files have been found.
 *
 * @param name that of its subfolder; empty if it is the only one, and fills the folder itself
 * @param passedOver warnings of files that its names matched, but that are not read
 */
public record FoundDataSet(
    String name, Descriptor descriptor, List<Input> files, List<String> passedOver) {}
