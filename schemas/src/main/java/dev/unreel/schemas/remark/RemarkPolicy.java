package dev.unreel.schemas.remark;

import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;

/** The descriptor's {@code record.on-remark}, which overrides what some remarks do by default. */
public record RemarkPolicy(Map<Remark, OnRemark> chosen) implements Serializable {
  public static final String KEY = "on-remark";
  public static final RemarkPolicy DEFAULT = new RemarkPolicy(Map.of());

  /** Reads it from the {@code record} section. */
  public static RemarkPolicy read(Mapping record) {
    Map<Remark, OnRemark> chosen = new EnumMap<>(Remark.class);
    for (Mapping.Entry entry : record.section(KEY).entries()) {
      Remark remark = Names.constant(Remark.class, entry.key(), "remark", entry.location());
      OnRemark action = entry.value().choice(OnRemark.class, "action");
      if (!remark.isOfReading() || (action == OnRemark.REJECT && !remark.canReject())) {
        throw entry
            .value()
            .error(
                "'%s: %s' has no effect on reading".formatted(entry.key(), entry.value().text()),
                "the manual's page on reading lists the remarks, and which can reject a record");
      }
      chosen.put(remark, action);
    }
    return new RemarkPolicy(Map.copyOf(chosen));
  }

  public boolean rejects(Remark remark) {
    return chosen.get(remark) == OnRemark.REJECT;
  }

  public boolean rejectsAny() {
    return chosen.containsValue(OnRemark.REJECT);
  }

  /** Whether a remark that was made so many times in so many records brings a warning. */
  public boolean warns(Remark remark, long count, long records) {
    OnRemark action = chosen.get(remark);
    return count > 0
        && (action != null
            ? action != OnRemark.ALLOW
            : remark.loses() && count >= remark.harmlessShare() * records);
  }
}
