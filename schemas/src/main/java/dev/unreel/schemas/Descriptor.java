package dev.unreel.schemas;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.declaration.DeclarationLanguage;
import dev.unreel.schemas.declaration.DeclaredRecord;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.kind.DerivedField;
import dev.unreel.schemas.kind.Kinds;
import dev.unreel.schemas.kind.Outputs;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.remark.RemarkPolicy;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.SourceText;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import dev.unreel.schemas.storage.Dcb;
import dev.unreel.schemas.storage.Storage;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Says what a legacy file holds: its machine, how its records are stored, and their fields.
 *
 * <pre>{@code
 * Descriptor payroll = Descriptor.load(Path.of("payroll.yaml"));
 * Schema schema = payroll.avroSchema();
 * }</pre>
 *
 * <p>A descriptor is immutable. It is checked whole when it is made, and a fault raises {@link
 * DescriptorException}. It serialises with the text of every file that it imports.
 */
public final class Descriptor implements Serializable {
  static final String DEFAULT_MACHINE = "ibm";

  private static final long serialVersionUID = 1L;
  private static final int FORMAT_VERSION = 1;

  private final Origin origin;
  private final transient Layout layout;
  private final transient Storage storage;
  private final transient Kinds kinds;
  private final transient Outputs outputs;
  private transient volatile @Nullable Boolean rearranged;
  private final transient RemarkPolicy remarkPolicy;

  /** All that a descriptor is made from, which is also its serial form. */
  private record Origin(String name, Sources sources, List<Setting> settings, boolean splitByKind)
      implements Serializable {
    private static final int MOST_REMEMBERED = 64;

    /** A runner may deserialise a transform for every bundle, and resolving is slow. */
    private static final Map<String, Descriptor> RESOLVED = new ConcurrentHashMap<>();

    Origin with(List<Setting> more, Sources from) {
      return new Origin(
          name, from, Stream.concat(settings.stream(), more.stream()).toList(), splitByKind);
    }

    String fingerprint() {
      return sources.digest(settings.stream().flatMap(s -> Stream.of(s.key(), s.value())).toList());
    }

    private Object readResolve() {
      if (RESOLVED.size() > MOST_REMEMBERED) {
        RESOLVED.clear();
      }
      return RESOLVED.computeIfAbsent(
          fingerprint() + name + sources.names() + splitByKind, unused -> new Descriptor(this));
    }
  }

  private Descriptor(Origin origin) {
    this.origin = origin;
    SourceText text = origin.sources().read(origin.name(), new Location(origin.name(), 0));
    Mapping root = root(text);
    for (Setting setting : origin.settings()) {
      root = setting.applyTo(root);
    }
    root.allow("unreel", "machine", "charset", "storage", "record", OldRule.KEY);
    Machine bare = root.get("machine").map(Machines::of).orElse(Machines.named(DEFAULT_MACHINE));
    Machine machine =
        root.get("charset")
            .map(CharacterSets::of)
            .map(bare::withCharset)
            .orElse(bare)
            .withOldRules(root.get(OldRule.KEY).map(OldRule::read).orElse(Set.of()));
    Mapping record = root.require("record", "{copybook: record.cpy}").mapping();
    DeclaredRecord declared = RecordSection.read(record, machine, origin.sources());
    boolean fastPaths = record.flag(RecordSection.FAST_PATHS, true);
    layout = new Layout(declared.fields(), machine, this::isRearranged, fastPaths);
    DeclaredRecord.StorageKeys stored = declared.storage(Dcb.expand(root.section("storage")));
    storage = Storage.read(stored.keys(), layout, stored.implied());
    kinds = Kinds.read(record, stored.keys(), layout);
    outputs = Outputs.read(record, kinds, layout);
    remarkPolicy = RemarkPolicy.read(record);
  }

  /** Loads a YAML descriptor, and the files that it imports. */
  public static Descriptor load(Path file) {
    return load(file, Map.of());
  }

  /**
   * Loads a YAML descriptor with some keys overridden. A key has dots between its levels, and its
   * value is YAML: {@code Map.of("storage.length", "80 bytes")}.
   */
  public static Descriptor load(Path file, Map<String, String> settings) {
    return new Descriptor(new Origin(file.toString(), new Sources(), listed(settings), false));
  }

  /** The descriptor of a file of fixed-length IBM records that a COBOL copybook declares. */
  public static Descriptor ofCopybook(Path copybook) {
    return ofCopybook(copybook, Map.of());
  }

  /** As {@link #ofCopybook(Path)}, with settings as in {@link #load(Path, Map)}. */
  public static Descriptor ofCopybook(Path copybook, Map<String, String> settings) {
    return ofDeclaration("copybook", copybook, settings);
  }

  /** The descriptor of a file of fixed-length IBM records that PL/I source declares. */
  public static Descriptor ofPli(Path source) {
    return ofPli(source, Map.of());
  }

  /** As {@link #ofPli(Path)}, with settings such as {@code Map.of("machine", "multics")}. */
  public static Descriptor ofPli(Path source, Map<String, String> settings) {
    return ofDeclaration("pli", source, settings);
  }

  /** Reads a descriptor from its text. Paths in it start from the working directory. */
  public static Descriptor parse(String yaml) {
    return parse(yaml, Map.of());
  }

  /** As {@link #parse(String)}, with settings as in {@link #load(Path, Map)}. */
  public static Descriptor parse(String yaml, Map<String, String> settings) {
    return parse("descriptor", yaml, settings);
  }

  private static Descriptor parse(String name, String yaml, Map<String, String> settings) {
    Sources sources = new Sources();
    sources.add(name, yaml);
    return new Descriptor(new Origin(name, sources, listed(settings), false));
  }

  /**
   * As {@link #ofCopybook(Path, Map)}, for a file in any {@link DeclarationLanguage}, which is
   * given by its name.
   */
  @Experimental
  public static Descriptor ofDeclaration(String language, Path file, Map<String, String> settings) {
    Providers<DeclarationLanguage> known = Providers.of(DeclarationLanguage.class);
    String key =
        known
            .named(language)
            .map(DeclarationLanguage::name)
            .orElseThrow(
                () ->
                    DescriptorException.unknown(
                        new Location(file.toString(), 0), "language", language, known.names()));
    String quoted = quoted(file.toString());
    return parse("--" + key, "{unreel: 1, record: {" + key + ": " + quoted + "}}", settings);
  }

  /** The JSON Schema of descriptors, for editors. It has what the installed plug-ins add. */
  @Experimental
  public static String jsonSchema() {
    return DescriptorSchema.text();
  }

  /** A copy with one key overridden, as in {@link #load(Path, Map)}. */
  public Descriptor with(String key, String value) {
    return with(Map.of(key, value));
  }

  /** A copy with several keys overridden at once, which need only make sense together. */
  public Descriptor with(Map<String, String> changes) {
    return new Descriptor(origin.with(listed(changes), origin.sources().copy()));
  }

  /**
   * A copy that decodes only these fields, with all inside them. Dots qualify a name. Any other
   * field is read only if an expression uses it.
   */
  public Descriptor select(List<String> fields) {
    return with(
        "record.select",
        fields.stream().map(Descriptor::quoted).collect(Collectors.joining(", ", "[", "]")));
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  /** A copy that gives only the records of one kind, in that kind's own schema. */
  public Descriptor onlyKind(String kind) {
    return withKinds().with("record.only", quoted(kind));
  }

  /** A copy that gives only the records for which a condition holds, beside any it has already. */
  public Descriptor where(String condition) {
    Formula own = kinds.where();
    return with(
        "record.where",
        quoted(own == null ? condition : "(" + own.text() + ") and (" + condition + ")"));
  }

  /**
   * This descriptor if it lists kinds, or else a copy whose kinds are its redefinitions with a
   * {@code when}.
   */
  @Internal
  public Descriptor withKinds() {
    return kinds.list().isEmpty() ? with("record.kinds", "auto") : this;
  }

  /**
   * As {@link #withKinds}, and each kind is an output of its own. The copy has the same {@link
   * #fingerprint}, {@link #copy} and {@link #avroSchema} as that one.
   */
  @Internal
  public Descriptor splitByKind() {
    Origin kinded = withKinds().origin;
    return isSplitByKind()
        ? this
        : new Descriptor(new Origin(kinded.name(), kinded.sources(), kinded.settings(), true));
  }

  @Internal
  public boolean isSplitByKind() {
    return origin.splitByKind();
  }

  /** A copy whose records carry, in {@code _residue}, the bits that their values do not give. */
  public Descriptor withResidue() {
    return hasResidue() ? this : with("record.residue", "true");
  }

  /** A copy whose records carry no residue. */
  @Internal
  public Descriptor withoutResidue() {
    List<Setting> off = List.of(new Setting("record.residue", "false"));
    return hasResidue() ? new Descriptor(origin.with(off, origin.sources())) : this;
  }

  @Internal
  public boolean hasResidue() {
    return outputs.whole().derived().contains(DerivedField.RESIDUE);
  }

  /** Its files and settings, in a form that can be stored beside data. */
  @Internal
  public DescriptorCopy copy() {
    return new DescriptorCopy(
        origin.name(),
        origin.sources().contents(),
        origin.settings().stream().map(one -> List.of(one.key(), one.value())).toList());
  }

  /** The descriptor that a copy was made of. It reads no file. */
  @Internal
  public static Descriptor of(DescriptorCopy copy) {
    List<Setting> settings =
        copy.settings().stream().map(pair -> new Setting(pair.get(0), pair.get(1))).toList();
    return new Descriptor(new Origin(copy.name(), Sources.of(copy.files()), settings, false));
  }

  /** The name of the file that it was loaded from. */
  public String name() {
    return origin.name();
  }

  /** A SHA-256 that changes if its text, an imported file or a setting does. */
  @Internal
  public String fingerprint() {
    return origin.fingerprint();
  }

  @Internal
  public Machine machine() {
    return layout.machine();
  }

  @Internal
  public Storage storage() {
    return storage;
  }

  @Internal
  public Layout layout() {
    return layout;
  }

  /** The schema of the decoded records. */
  public Schema avroSchema() {
    return outputs.whole().schema();
  }

  /** The kinds of its records, and which records are wanted. */
  @Internal
  public Kinds kinds() {
    return kinds;
  }

  /** The outputs that it can give: one for all records, and one for each kind. */
  @Internal
  public Outputs outputs() {
    return outputs;
  }

  /** Which remarks bring a warning, and which reject their record. */
  @Internal
  public RemarkPolicy remarkPolicy() {
    return remarkPolicy;
  }

  /** Whether the first release gave other values for the same records. */
  @Internal
  public boolean differsUnderOldRules() {
    return isRearranged()
        || (!copy().isUnderOldRules()
            && countedFields() != of(copy().underOldRules()).countedFields());
  }

  private long countedFields() {
    return layout.fields().stream().filter(field -> field.options().length() != null).count();
  }

  private boolean isRearranged() {
    Boolean known = rearranged;
    if (known == null) {
      known = !copy().isUnderOldRules() && differsFrom(copy().underOldRules());
      rearranged = known;
    }
    return known;
  }

  private boolean differsFrom(DescriptorCopy copy) {
    Descriptor other;
    try {
      other = of(copy);
    } catch (DescriptorException unreadable) {
      // Nothing can have been stored by a descriptor that did not load.
      return false;
    }
    return !Arrays.equals(layout.arrangement(), other.layout.arrangement())
        || !Objects.equals(storage.framing().name(), other.storage.framing().name());
  }

  /** Outer keys are set first, so that the result does not depend on the map's order. */
  private static List<Setting> listed(Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(entry -> new Setting(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparing(setting -> Names.key(setting.key())))
        .toList();
  }

  private static Mapping root(SourceText text) {
    if (!(Yaml.parse(text) instanceof Mapping root)) {
      throw new DescriptorException(
          text.line(1),
          "this is not a descriptor",
          "a descriptor is YAML that starts with 'unreel: 1'; give a declaration with "
              + likelyOptions(text.name()));
    }
    Optional<Node> version = root.get("unreel");
    if (version.isPresent() && version.get().integer(1, Integer.MAX_VALUE) > FORMAT_VERSION) {
      throw version
          .get()
          .error(
              "this descriptor has format version " + version.get().text(),
              "this release reads version " + FORMAT_VERSION + "; use a newer one");
    }
    return root;
  }

  /** The options of the languages that a file's name suggests, or else of all. */
  private static String likelyOptions(String file) {
    List<DeclarationLanguage> all = Providers.of(DeclarationLanguage.class).all();
    String name = file.toLowerCase(Locale.ROOT);
    List<DeclarationLanguage> likely =
        all.stream().filter(one -> one.extensions().stream().anyMatch(name::endsWith)).toList();
    return (likely.isEmpty() ? all : likely)
        .stream().map(one -> "--" + one.name()).collect(Collectors.joining(" or "));
  }

  private Object writeReplace() {
    return origin;
  }
}
