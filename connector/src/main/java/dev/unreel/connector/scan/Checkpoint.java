package dev.unreel.connector.scan;

import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.Framer;
import dev.unreel.connector.kind.RecordTracker;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DetectedFormat;
import java.io.Serializable;

/**
 * All that a scan needs to go on from between two records of an input. Any archives that the input
 * lies in are part of the input, so a checkpoint is the same at every depth.
 *
 * @param records how many records of this file came before
 */
public record Checkpoint(
    DetectedFormat format,
    DataFile file,
    DataWindow.Place place,
    Framer.State framer,
    RecordTracker.State tracker,
    long records)
    implements Serializable {}
