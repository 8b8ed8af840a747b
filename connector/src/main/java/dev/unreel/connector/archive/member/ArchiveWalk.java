package dev.unreel.connector.archive.member;

import dev.unreel.connector.archive.ArchiveProvider;
import dev.unreel.connector.archive.Member;
import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.ExpansionException;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.InputDamage;
import dev.unreel.connector.input.Slice;
import dev.unreel.connector.label.DataFile;
import dev.unreel.connector.label.DataFiles;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through one input and every archive inside it, and chooses members as it goes. */
final class ArchiveWalk {
  static final int MOST_DEPTH = 8;
  static final int MOST_MEMBERS = 100_000;
  private static final int MOST_LISTED = 40;

  private final Descriptor descriptor;
  private final Storage storage;
  private final Input root;
  private final List<MemberGlob> globs;
  private final List<MemberGlob> unmet;
  private final List<Input> chosen = new ArrayList<>();
  private final List<Input> archives = new ArrayList<>();
  private final Set<String> paths = new LinkedHashSet<>();
  private final List<String> losses = new ArrayList<>();
  private long entries;

  /** How many more bytes decompression may make, at all depths together. */
  private long allowance;

  /** Bytes of an archive that cannot be trusted. */
  private record Flaw(long from, long to, String reason) {}

  ArchiveWalk(Descriptor descriptor, Input root) {
    this.descriptor = descriptor;
    this.storage = descriptor.storage();
    this.root = root;
    this.globs =
        Objects.requireNonNullElse(storage.members(), List.<String>of()).stream()
            .map(MemberGlob::of)
            .toList();
    this.unmet = new ArrayList<>(globs);
    double size = root.size() == Input.UNKNOWN_SIZE ? Long.MAX_VALUE : root.size();
    this.allowance =
        (long) Math.min(1L << 62, ByteReader.FREE_EXPANSION + size * storage.mostExpansion());
  }

  /** The chosen members, and then the archives that hold them. The format is null for a tape. */
  List<Input> open(@Nullable ArchiveProvider format) throws IOException {
    Level top = new Level(root, 1, Map.of());
    top.read(format, List.of());
    if (top.onlyNamed && globs.isEmpty()) {
      return List.of(root);
    }
    if (paths.isEmpty() || (chosen.isEmpty() && unmet.isEmpty())) {
      throw refusal(
          "it is taken for an archive, but no member was found",
          "if it is a flat file, give 'container: flat' under 'storage'");
    }
    String hint = "choose with --member GLOB or 'members' under 'storage'; '*' chooses all";
    if (globs.isEmpty() && chosen.size() > 1) {
      throw refusal(String.format(Locale.ROOT, "it has %,d members", chosen.size()), hint);
    }
    if (!unmet.isEmpty()) {
      throw refusal("no member matches " + unmet.get(0).text(), hint);
    }
    return Stream.concat(chosen.stream(), archives.stream()).toList();
  }

  private UnreelException refusal(String what, String hint) {
    String listed = paths.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return new UnreelException(
        new Diagnostic(
            root.name(),
            what + (losses.isEmpty() ? "" : "; " + losses.get(0)),
            listed + (paths.size() > MOST_LISTED ? " and more" : ""),
            hint),
        null);
  }

  private void spend(long bytes) throws ExpansionException {
    if (bytes > allowance) {
      throw new ExpansionException(root.name(), storage.mostExpansion());
    }
    allowance -= bytes;
  }

  /** Whether the descriptor chooses the member that has this name as an input. */
  private boolean isChosen(String name) {
    return globs.isEmpty() || globs.stream().anyMatch(glob -> glob.matches(pathOf(name)));
  }

  private String pathOf(String name) {
    return name.substring(Math.min(name.length(), (root.name() + MemberGlob.INSIDE).length()));
  }

  /** One archive, or one tape that holds archives. */
  private final class Level implements ArchiveProvider.Listing {
    private final Input input;
    private final int depth;
    private final Map<String, String> settings;
    private final Ledger ledger = new Ledger(descriptor.remarkPolicy());
    private final List<Member> members = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();

    /** Whether listing it found nothing of an archive but the name, as in CUSTOMER.ZIP. */
    private boolean onlyNamed;

    /** {@code settings} are those that its members inherit. */
    Level(Input input, int depth, Map<String, String> settings) throws IOException {
      this.input = input;
      this.depth = depth;
      this.settings = new HashMap<>(settings);
      if (depth > MOST_DEPTH) {
        throw new UnreelException(
            input.name(),
            "archives are nested more than " + MOST_DEPTH + " deep",
            "unpack the outer ones first");
      }
    }

    /** Lists it, keeps its account if anything in it is wanted, and says whether anything is. */
    boolean read(@Nullable ArchiveProvider format, List<Flaw> badBlocks) throws IOException {
      int before = chosen.size();
      if (format == null) {
        readTape();
      } else {
        readArchive(format, badBlocks);
      }
      boolean wanted =
          !onlyNamed && (depth == 1 || chosen.size() > before || isChosen(input.name()));
      if (wanted) {
        unmet.removeIf(glob -> depth > 1 && glob.matches(pathOf(input.name())));
        archives.add(new ArchiveInput(input, ledger));
      }
      return wanted;
    }

    private void readArchive(ArchiveProvider format, List<Flaw> badBlocks) throws IOException {
      ArchiveBytes bytes = bytes();
      flaws.addAll(badBlocks);
      try (Slice all = bytes.open(0, bytes.size())) {
        long before = entries;
        byte[] start = Channels.newInputStream(all).readNBytes(ByteReader.FIRST_BYTES);
        format.list(all.position(0), this);
        onlyNamed =
            entries == before
                && !ledger.losses().isEmpty()
                && !(input instanceof MemberInput member && member.known() != null)
                && !format.recognises(start);
      }
      long stored = members.stream().mapToLong(one -> MemberInput.storedSize(one, bytes)).sum();
      if (stored > bytes.size()) {
        throw new UnreelException(
            input.name(),
            "its members overlap, so it is damaged or was made to expand without end",
            "get another copy");
      }
      for (Member member : members) {
        boolean read = take(asInput(member, bytes));
        long bits = MemberInput.storedSize(member, bytes) * Byte.SIZE;
        ledger.add(read ? Overhead.MEMBERS : Overhead.OTHER_MEMBERS, bits);
      }
      ledger.add(Overhead.ARCHIVE, (bytes.size() - stored) * Byte.SIZE);
      ledger.close(bytes.size());
    }

    /** Spools the archive unless reading can start anywhere in it, and notes damage to it all. */
    private ArchiveBytes bytes() throws IOException {
      int expansion = storage.mostExpansion();
      ArchiveBytes bytes = new ArchiveBytes(input, input.size(), expansion, null);
      InputDamage found = null;
      try (ByteReader in = ByteReader.open(input, expansion, true)) {
        if (!in.canSeek()) {
          UUID key = UUID.randomUUID();
          Spool spool = Spool.use(key);
          try (Closeable use = spool::release) {
            spool.fill(input, expansion, allowance);
            spend(spool.size());
            bytes = new ArchiveBytes(input, spool.size(), expansion, key);
            found = spool.damage();
          }
        }
      }
      note(input instanceof MemberInput member ? member.explain(found) : found);
      return bytes;
    }

    private void note(@Nullable InputDamage found) {
      if (found != null) {
        damage((found.cut() ? "it is cut short: " : "it is damaged: ") + found.reason());
        if (!found.cut()) {
          flaws.add(new Flaw(0, Long.MAX_VALUE, "its archive is damaged: " + found.reason()));
        }
      }
    }

    private MemberInput asInput(Member member, ArchiveBytes bytes) throws IOException {
      long stored = MemberInput.storedSize(member, bytes);
      InputDamage known =
          flaws.stream()
              .filter(flaw -> flaw.from() < member.offset() + stored && flaw.to() > member.offset())
              .map(flaw -> new InputDamage(flaw.reason(), false))
              .findFirst()
              .orElse(
                  stored < member.storedSize() ? new InputDamage("its archive ends", true) : null);
      Map<String, String> own = new HashMap<>(settings);
      Framing framing = storage.framing();
      if ((framing.name() == null || framing.presumed()) && framing.length() == 0) {
        member.storage().forEach((key, value) -> own.put("storage." + key, value));
      }
      String name = nameOf(member.path());
      long size = member.decoder() == null ? stored : member.size();
      if (member.decoder() != null && (size < 0 || stored < member.storedSize())) {
        size = measure(new MemberInput(name, bytes, member, Input.UNKNOWN_SIZE, own, known));
      }
      return new MemberInput(name, bytes, member, size, Map.copyOf(own), known);
    }

    private long measure(Input member) throws IOException {
      long size = 0;
      try (ReadableByteChannel data = member.open()) {
        ByteBuffer piece = ByteBuffer.allocate(1 << 16);
        for (int count; size <= allowance && (count = data.read(piece.clear())) >= 0; ) {
          size += count;
        }
      }
      return size;
    }

    /** Opens a member that is an archive, or else chooses it or not. Says whether it is read. */
    private boolean take(MemberInput member) throws IOException {
      ArchiveProvider format =
          member.size() == 0 ? null : Archives.formatOf(storage, member).orElse(null);
      if (format != null
          || (Archives.isLikelyTape(storage, member)
              && member.settings().isEmpty()
              && Archives.holdsArchive(descriptor, member, false))) {
        Level inner = new Level(member, depth + 1, settings);
        boolean read = inner.read(format, List.of());
        if (!inner.onlyNamed) {
          return read || leaveOut(inner);
        }
      }
      String path = pathOf(member.name());
      boolean again = !paths.add(path);
      if (!isChosen(member.name())) {
        return leaveOut("not chosen");
      }
      if (again) {
        ledger.warn("it holds " + path + " more than once, and each is read");
      }
      unmet.removeIf(glob -> glob.matches(path));
      spend(member.size());
      chosen.add(member);
      return true;
    }

    private boolean leaveOut(Level inner) {
      String path = pathOf(inner.input.name());
      inner.ledger.losses().forEach(loss -> ledger.warn(path + " was not read, and " + loss));
      return leaveOut("not chosen");
    }

    private boolean leaveOut(String why) {
      ledger.remarks().add(Remark.OTHER_MEMBER, why, 1);
      return false;
    }

    /** The keys that describe a tape do not describe the members that lie on it. */
    private void readTape() throws IOException {
      if (storage.containerName() != null || storage.labels() != null) {
        settings.putAll(Map.of("storage.container", Storage.FLAT, "storage.labels", "none"));
      }
      if (!storage.files().isEmpty()) {
        settings.put("storage.files", "[]");
      }
      note(input.damage());
      try (DataFiles files = DataFiles.open(descriptor, input, ledger)) {
        for (DataFile file; (file = files.next()) != null; ) {
          expect(1);
          readTapeFile(file, files.blocks(file));
        }
        files.finish();
      }
    }

    private void readTapeFile(DataFile file, BlockReader blocks) throws IOException {
      Block block = blocks.next();
      ArchiveProvider format = Archives.formatOf(storage, "", block).orElse(null);
      List<Flaw> badBlocks = new ArrayList<>(flaws);
      long bytes = 0;
      long bits = 0;
      for (; block != null; block = blocks.next()) {
        long end = bytes + block.bits() / Byte.SIZE;
        if (format != null && (block.is(Block.Kind.DAMAGE) || block.hasFaults())) {
          ledger.warn("%s has a bad block at byte %d".formatted(file, block.offset()));
          badBlocks.add(new Flaw(bytes, end, "it lies in a bad block of its tape"));
        }
        bytes = end;
        bits += block.bits();
      }
      String name = nameOf(file.name().isEmpty() ? "file-" + file.number() : file.name());
      boolean read;
      if (format == null) {
        ledger.warn(file + " is not an archive, and was not read; 'files' can choose it or others");
        read = leaveOut("tape file");
      } else {
        Input data = new TapeFile(name, descriptor, input, file.number());
        Level inner = new Level(data, depth + 1, settings);
        read = inner.read(format, badBlocks) || leaveOut(inner);
      }
      ledger.add(read ? Overhead.MEMBERS : Overhead.OTHER_FILES, bits);
    }

    private String nameOf(String path) {
      return input.name() + MemberGlob.INSIDE + MemberGlob.tidy(path);
    }

    @Override
    public void add(Member member) throws IOException {
      expect(1);
      entries++;
      members.add(member);
    }

    @Override
    public void passOver(String path, String what) throws IOException {
      expect(1);
      entries++;
      leaveOut(what);
      paths.add(pathOf(nameOf(path)) + " (" + what + ")");
      if (isChosen(nameOf(path))) {
        ledger.warn("%s was passed over: it is a %s".formatted(MemberGlob.tidy(path), what));
      }
    }

    @Override
    public void damage(String what) {
      ledger.warnOfLoss(what);
      losses.add(what);
    }

    @Override
    public void warn(String what) {
      ledger.warn(what);
    }

    @Override
    public void expect(long more) throws IOException {
      if (more > MOST_MEMBERS - entries) {
        throw new UnreelException(
            root.name(),
            String.format(Locale.ROOT, "it has more than %,d members", MOST_MEMBERS),
            "unpack it, and read its files with a glob");
      }
    }
  }
}
