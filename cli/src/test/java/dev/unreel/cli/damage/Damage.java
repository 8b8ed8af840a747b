package dev.unreel.cli.damage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;

/** What may befall a file. */
enum Damage {
  CUT,
  FLIP,
  INSERT,
  ZERO;

  /** A damaged copy. Half of all damage comes near the start, where labels and lengths crowd. */
  byte[] of(byte[] sound, Random random) {
    int at = random.nextInt(random.nextBoolean() ? sound.length : Math.min(sound.length, 400));
    int length = 1 + random.nextInt(random.nextBoolean() ? 4 : 200);
    byte[] copy = sound.clone();
    return switch (this) {
      case CUT -> Arrays.copyOf(sound, Math.max(1, at));
      case FLIP -> {
        for (int i = 0; i <= length % 3; i++) {
          copy[i == 0 ? at : random.nextInt(copy.length)] ^= (byte) (1 << random.nextInt(8));
        }
        yield copy;
      }
      case INSERT -> {
        byte[] noise = new byte[length];
        random.nextBytes(noise);
        ByteBuffer longer = ByteBuffer.allocate(sound.length + length);
        yield longer.put(sound, 0, at).put(noise).put(sound, at, sound.length - at).array();
      }
      case ZERO -> {
        Arrays.fill(copy, at, Math.min(copy.length, at + length), (byte) 0);
        yield copy;
      }
    };
  }
}
