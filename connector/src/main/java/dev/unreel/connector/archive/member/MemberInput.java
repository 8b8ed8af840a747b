package dev.unreel.connector.archive.member;

import dev.unreel.connector.archive.Member;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.FileVersion;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.InputDamage;
import dev.unreel.connector.input.SalvageChannel;
import dev.unreel.connector.input.Slice;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.util.Map;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A member as an input. It holds the chain of archives down to itself, so a range or a checkpoint
 * in it is like one in a file, however deep it lies.
 *
 * @param known the damage that was seen as its archive was listed
 */
record MemberInput(
    String name,
    ArchiveBytes archive,
    Member member,
    long size,
    Map<String, String> settings,
    @Nullable InputDamage known)
    implements Input {

  @Override
  public ReadableByteChannel open() throws IOException {
    Slice stored = archive.open(member.offset(), storedSize(member, archive));
    Member.Decoder decoder = member.decoder();
    if (decoder == null) {
      return stored;
    }
    InputStream bytes = new BufferedInputStream(Channels.newInputStream(stored), 1 << 16);
    return new SalvageChannel(stored, () -> withinSize(decoder.decode(bytes)));
  }

  /** How many of a member's stored bytes its archive really has. */
  static long storedSize(Member member, ArchiveBytes archive) {
    return Math.max(0, Math.min(member.storedSize(), archive.size() - member.offset()));
  }

  /** A checksum comes last, so a member is read through before any of its records is trusted. */
  @Override
  public @Nullable InputDamage damage() throws IOException {
    if (known != null) {
      return known;
    }
    try (ByteReader in = ByteReader.open(this, archive.mostExpansion(), true)) {
      if (!in.canSeek()) {
        in.skip(Long.MAX_VALUE);
      }
      return explain(in.damage());
    }
  }

  /** Since all the stored bytes are there, a decoder that runs out of them has misread some. */
  @Nullable InputDamage explain(@Nullable InputDamage found) {
    if (known != null || found == null) {
      return known;
    }
    return member.decoder() == null ? found : new InputDamage(found.reason(), false);
  }

  @Override
  public boolean isMember() {
    return true;
  }

  @Override
  public @Nullable FileVersion version() {
    return archive.source().version();
  }

  @Override
  public void requireUnchanged() throws IOException {
    archive.source().requireUnchanged();
  }

  /** The limit on expansion trusts the size that was declared, so the data is held to it. */
  private InputStream withinSize(InputStream data) {
    return new ProxyInputStream(data) {
      private long count;

      @Override
      protected void afterRead(int more) throws IOException {
        count += Math.max(0, more);
        if (size >= 0 && (count > size || (more < 0 && count < size))) {
          throw new IOException("its data does not have the size that its archive gives");
        }
      }
    };
  }
}
