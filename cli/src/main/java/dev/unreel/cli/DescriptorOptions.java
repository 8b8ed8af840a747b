package dev.unreel.cli;

import dev.unreel.connector.framing.FramingProvider;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.plugin.Providers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that name a descriptor and override its keys. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DescriptorOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = {"-d", "--descriptor"},
      paramLabel = "FILE",
      description = "The YAML descriptor.")
  @Nullable Path descriptor;

  @Mixin DeclarationOptions declarations;

  @Option(names = "--machine", paramLabel = "NAME", description = "Override the machine.")
  @Nullable String machine;

  @Option(names = "--charset", paramLabel = "NAME", description = "Override the character set.")
  @Nullable String charset;

  @Option(
      names = "--framing",
      paramLabel = "FRAMING",
      completionCandidates = Framings.class,
      description = "Override the framing: ${COMPLETION-CANDIDATES}.")
  @Nullable String framing;

  @Option(
      names = "--member",
      paramLabel = "GLOB",
      description = "Read these members of a zip or tar archive. May be repeated.")
  List<String> members = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override any key, as in --set 'storage.length=80 bytes'.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--select",
      paramLabel = "FIELD",
      split = ",",
      description = "Decode only these fields and groups.")
  List<String> selected = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "NAME",
      description = "Only records of this kind, in its own schema.")
  @Nullable String kind;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Only records for which this holds.")
  @Nullable String where;

  @Option(names = "--provenance", description = "Add each record's file, number and offset.")
  boolean provenance;

  @Option(
      names = "--decimals",
      paramLabel = "TYPE",
      description = "numeric or bignumeric: give decimals too wide for that BigQuery type as text.")
  @Nullable String decimals;

  /** The names of the framings that plug-ins provide, for help and completion. */
  static final class Framings implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Providers.of(FramingProvider.class).names().iterator();
    }
  }

  Descriptor load() {
    return load(descriptor);
  }

  /** The same, with more keys overridden. */
  Descriptor load(Map<String, String> moreSettings) {
    settings.putAll(moreSettings);
    return load();
  }

  /** Whether any option bears on which records are read, or on their values. */
  boolean isAnySet() {
    return isGiven()
        || Stream.of(machine, charset, framing, kind, where).anyMatch(Objects::nonNull)
        || !settings.isEmpty()
        || !members.isEmpty()
        || !selected.isEmpty();
  }

  /** Loads {@code file} as the descriptor, or else the declaration that an option names. */
  Descriptor load(@Nullable Path file) {
    Descriptor loaded = selected.isEmpty() ? whole(file) : whole(file).select(selected);
    loaded = kind == null ? loaded : loaded.onlyKind(kind);
    loaded = where == null ? loaded : loaded.where(where);
    return provenance ? loaded.with("record.provenance", "true") : loaded;
  }

  /** Whether an option names a descriptor or a declaration. */
  boolean isGiven() {
    return descriptor != null || !declarations.given().isEmpty();
  }

  /** The keys that options set. */
  Map<String, String> overrides() {
    Map<String, String> overrides = new LinkedHashMap<>(settings);
    overrides.compute("machine", (key, set) -> machine != null ? machine : set);
    overrides.compute("record.decimals", (key, set) -> decimals != null ? decimals : set);
    overrides.compute("charset", (key, set) -> charset != null ? charset : set);
    overrides.compute("storage.framing", (key, set) -> framing != null ? framing : set);
    if (!members.isEmpty()) {
      overrides.put("storage.members", yamlList(members));
    }
    return overrides;
  }

  static String yamlList(List<String> items) {
    return items.stream()
        .map(item -> "'" + item.replace("'", "''") + "'")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private Descriptor whole(@Nullable Path file) {
    Map<String, Path> declared = declarations.given();
    if (declared.size() + (file == null ? 0 : 1) != 1) {
      throw new ParameterException(
          command.commandLine(), "give one of a descriptor (-d FILE)" + declarations.listed());
    }
    if (file != null) {
      return Descriptor.load(file, overrides());
    }
    Map.Entry<String, Path> only = declared.entrySet().iterator().next();
    return Descriptor.ofDeclaration(only.getKey(), only.getValue(), overrides());
  }
}
