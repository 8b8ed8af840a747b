package dev.unreel.cli.damage;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A file with one small change, whose kind and place are known. */
record Change(Kind kind, int at, int length, byte[] bytes) {
  /** A file of up to this size is cut after each of its bytes. */
  private static final int MOST_CUTS = 1200;

  enum Kind {
    CUT,
    /** Zero bytes at the end. */
    ZEROS,
    /** Other bytes at the end. */
    NOISE,
    /** The file again at its end, as {@code cat} joins two. */
    TWICE,
    FLIP,
    DROP,
    INSERT
  }

  /** The cuts, and then so many changes of each other kind. */
  static List<Change> of(byte[] sound, Random random, int count) {
    List<Change> changes = new ArrayList<>();
    int end = sound.length;
    for (int at = end - 1; at > 0; at -= 1 + random.nextInt(1 + end / MOST_CUTS)) {
      changes.add(spliced(Kind.CUT, sound, at, end - at, new byte[0]));
    }
    changes.add(spliced(Kind.TWICE, sound, end, 0, sound));
    for (int i = 0; i < count; i++) {
      int at = random.nextInt(end);
      int length = 1 + random.nextInt(i % 2 == 0 ? 8 : 200);
      byte[] noise = new byte[length];
      for (int n = 0; n < length; n++) {
        noise[n] = (byte) (0x41 + random.nextInt(0xB0));
      }
      changes.add(spliced(Kind.ZEROS, sound, end, 0, new byte[length]));
      changes.add(spliced(Kind.NOISE, sound, end, 0, noise));
      changes.add(
          spliced(
              Kind.FLIP, sound, at, 1, new byte[] {(byte) (sound[at] ^ 1 << random.nextInt(8))}));
      changes.add(spliced(Kind.DROP, sound, at, Math.min(end - at, 1 + length % 4), new byte[0]));
      changes.add(spliced(Kind.INSERT, sound, at, 0, Arrays.copyOf(noise, Math.min(length, 4))));
    }
    return changes;
  }

  private static Change spliced(Kind kind, byte[] sound, int at, int removed, byte[] added) {
    ByteBuffer bytes = ByteBuffer.allocate(sound.length - removed + added.length);
    bytes.put(sound, 0, at).put(added).put(sound, at + removed, sound.length - at - removed);
    return new Change(kind, at, Math.max(removed, added.length), bytes.array());
  }

  @Override
  public String toString() {
    return kind + " " + length + " at " + at;
  }
}
