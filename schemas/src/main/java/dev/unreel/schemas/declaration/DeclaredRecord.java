package dev.unreel.schemas.declaration;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Yaml;
import java.util.function.Function;

/** The fields that a {@link DeclarationLanguage} found, and what it knows of their storage. */
@Experimental
public final class DeclaredRecord {
  private final Declaration fields;
  private final Function<Mapping, StorageKeys> storage;

  /**
   * A descriptor's {@code storage} section, with what its declaration adds.
   *
   * @param implied whether the framing was only inferred, so that a tape's label may overrule it
   */
  @Internal
  public record StorageKeys(Mapping keys, boolean implied) {}

  @Internal
  public DeclaredRecord(Declaration fields) {
    this(fields, keys -> new StorageKeys(keys, false));
  }

  @Internal
  public DeclaredRecord(Declaration fields, Function<Mapping, StorageKeys> storage) {
    this.fields = fields;
    this.storage = storage;
  }

  /** A copy that gives a key of {@code storage} a value in YAML, unless the descriptor does. */
  public DeclaredRecord withStorage(String key, String value) {
    return new DeclaredRecord(
        fields,
        keys ->
            storage(keys.has(key) ? keys : keys.with(key, Yaml.parse(value, fields.location()))));
  }

  @Internal
  public DeclaredRecord withFields(Declaration changed) {
    return new DeclaredRecord(changed, storage);
  }

  @Internal
  public Declaration fields() {
    return fields;
  }

  @Internal
  public StorageKeys storage(Mapping given) {
    return storage.apply(given);
  }
}
