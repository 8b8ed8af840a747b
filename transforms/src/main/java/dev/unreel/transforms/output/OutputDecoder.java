package dev.unreel.transforms.output;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.kind.Kind;
import dev.unreel.schemas.kind.Output;
import dev.unreel.schemas.kind.Outputs;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.LayoutLength;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.ResidueFinder;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Takes raw records to output records and rejects, and accounts for each. An instance serves one
 * thread.
 *
 * <pre>{@code
 * OutputDecoder decoder = new OutputDecoder(descriptor);
 * decoder.decode(SourceRecord.of(bytes), sink);
 * }</pre>
 */
public final class OutputDecoder {
  private final List<Kind> kinds;
  private final KindTests tests;
  private final RecordDecoder decoder;

  /** By kind; there is just one if records have no kinds. */
  private final Route[] routes;

  private final AvroBuffer decoded = new AvroBuffer();
  private final AvroBuffer shaped = new AvroBuffer();
  private final @Nullable ResidueFinder residues;
  private Totals totals = new Totals();

  /** Receives the output records and the rejects. */
  public interface Sink {
    /**
     * Takes a record as Avro binary, in a buffer that the next one uses again.
     *
     * @param output its position in {@link OutputDecoder#outputs}
     */
    void record(int output, AvroBuffer avro) throws IOException;

    void reject(Reject reject) throws IOException;
  }

  /** What becomes of the records of one kind. */
  private static final class Route {
    /** The position of their output, or -1 if they are not wanted. */
    final int output;

    final boolean plain;
    final boolean child;
    final LayoutLength[] filters;
    final OutputProjection projection;
    final DerivedWriter derived;
    long written;
    long orphans;
    long empty;

    Route(int output, Output form, boolean child, LayoutLength[] filters, Schema decoded) {
      this.output = output;
      this.plain = form.edits().isEmpty() && form.derived().isEmpty();
      this.child = child;
      this.filters = filters;
      this.projection = new OutputProjection(decoded, form.edits());
      this.derived = new DerivedWriter(form.derived());
    }
  }

  public OutputDecoder(Descriptor descriptor) {
    Layout layout = descriptor.layout();
    Schema schema = AvroTypes.of(layout);
    List<Output> outputs = outputs(descriptor);
    kinds = descriptor.kinds().list();
    tests = new KindTests(descriptor.kinds(), layout);
    decoder = RecordDecoder.of(layout, descriptor.remarkPolicy());
    residues = descriptor.hasResidue() ? new ResidueFinder(layout) : null;
    routes = new Route[Math.max(1, kinds.size())];
    List<Integer> wanted =
        kinds.isEmpty() ? List.of(0) : List.copyOf(descriptor.outputs().byKind().keySet());
    for (int i = 0; i < routes.length; i++) {
      int index = i;
      Kind kind = kinds.isEmpty() ? null : kinds.get(i);
      int output = descriptor.isSplitByKind() || !wanted.contains(i) ? wanted.indexOf(i) : 0;
      LayoutLength[] filters =
          Stream.of(descriptor.kinds().where(), kind == null ? null : kind.where())
              .filter(Objects::nonNull)
              .map(where -> LayoutLength.of(layout, where, index))
              .toArray(LayoutLength[]::new);
      boolean child = kind != null && kind.parent() != KindCondition.NONE;
      routes[i] = new Route(output, outputs.get(Math.max(0, output)), child, filters, schema);
    }
  }

  /**
   * The outputs of a descriptor's decoder: one, or one for each kind if it is split by kind.
   *
   * @throws IllegalArgumentException if they are to be by kind, and records have no kinds
   */
  public static List<Output> outputs(Descriptor descriptor) {
    boolean byKind = descriptor.isSplitByKind();
    if (byKind && descriptor.outputs().byKind().isEmpty()) {
      throw new IllegalArgumentException(
          Diagnostic.of(descriptor.name() + " has no kinds to output", "list them in record.kinds")
              .toString());
    }
    Outputs outputs = descriptor.outputs();
    return byKind ? List.copyOf(outputs.byKind().values()) : List.of(outputs.whole());
  }

  /**
   * Gives the sink what comes of a record: its output records, a reject, or nothing.
   *
   * @throws BadRecordException if a field that has {@code on-error: fail} is invalid
   */
  public void decode(SourceRecord source, Sink sink) throws IOException {
    decode(source, sink, Long.MAX_VALUE);
  }

  /**
   * As {@link #decode(SourceRecord, Sink)}, but gives at most so many records, and says how many.
   */
  public long decode(SourceRecord source, Sink sink, long most) throws IOException {
    Fault fault = source.fault();
    if (fault != null) {
      return reject(source.reject(fault), sink);
    }
    byte[] data = source.data();
    long at = source.at();
    long bits = source.bits();
    Route route;
    try {
      int kind = kinds.isEmpty() ? 0 : source.kind();
      if (kind == KindCondition.OPEN) {
        Kind chosen = tests.choose(kinds, data, at, bits);
        if (chosen == null) {
          return reject(source.reject(tests.noKind(KindTests.noneOf(kinds), data, at, bits)), sink);
        }
        kind = chosen.index();
      }
      route = routes[kind];
      if (route.output < 0 || !passes(route.filters, data, at, bits)) {
        totals.addFiltered(source.storedBits());
        return 0;
      }
      decoded.setSize(0);
      decoder.decode(data, at, bits, source.storedBits(), kind, decoded);
    } catch (InvalidRecordException e) {
      Reject reject = source.reject(e.fault());
      if (e.isFatal()) {
        throw new BadRecordException(reject);
      }
      return reject(reject, sink);
    }
    return write(route, source, sink, most);
  }

  /** The totals of the records that were decoded since the last call. */
  public Totals takeTotals() {
    Totals taken = totals;
    totals = new Totals();
    taken.remarks().addAll(decoder.takeRemarks());
    for (int i = 0; i < routes.length; i++) {
      Route route = routes[i];
      String name = kinds.isEmpty() ? "record" : kinds.get(i).name();
      if (!kinds.isEmpty() && route.output >= 0) {
        taken.addKind(name, route.written);
      }
      taken.remarks().add(Remark.ORPHAN, name, route.orphans);
      taken.remarks().add(Remark.NO_ELEMENTS, name, route.empty);
      route.written = 0;
      route.orphans = 0;
      route.empty = 0;
    }
    return taken;
  }

  private long write(Route route, SourceRecord source, Sink sink, long most) throws IOException {
    long count = 1;
    if (route.plain) {
      sink.record(route.output, decoded);
    } else {
      int elements = route.projection.survey(decoded);
      if (elements == 0) {
        route.empty++;
        totals.addFiltered(source.storedBits());
        return 0;
      }
      count = elements == OutputProjection.NO_ARRAY ? 1 : Math.min(elements, most);
      for (int i = 0; i < count; i++) {
        shaped.setSize(0);
        route.projection.write(decoded, i, shaped);
        route.derived.write(source, elements == OutputProjection.NO_ARRAY ? 0 : i + 1, shaped);
        if (residues != null) {
          writeResidue(residues, source, i == 0);
        }
        sink.record(route.output, shaped);
      }
      route.orphans += route.child && source.parent() == 0 ? 1 : 0;
    }
    route.written += count;
    totals.addRecords(count, source.storedBits());
    return count;
  }

  /** Of the records that {@code each} makes of one, the first carries the residue. */
  private void writeResidue(ResidueFinder finder, SourceRecord source, boolean first) {
    byte[] residue = null;
    if (first) {
      finder.setLength(source.encodedLength());
      residue =
          finder.find(
              source.data(), source.at(), source.bits(), decoded.array(), 0, decoded.size());
    }
    shaped.writePresence(residue != null);
    if (residue != null) {
      shaped.writeBytes(residue);
    }
  }

  private static boolean passes(LayoutLength[] filters, byte[] data, long at, long bits) {
    for (LayoutLength filter : filters) {
      if (filter.measure(data, at, bits) != 1) {
        return false;
      }
    }
    return true;
  }

  private long reject(Reject reject, Sink sink) throws IOException {
    totals.addReject(reject);
    sink.reject(reject);
    return 0;
  }
}
