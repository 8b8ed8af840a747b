package dev.unreel.transforms.decode;

/**
 * What becomes of a field that is not decoded after all: it is null, also to expressions.
 *
 * @param used the ids of the fields in it that expressions use
 */
record AbsentField(int[] used, boolean output) {
  void apply(DecodeState cursor) {
    for (int field : used) {
      cursor.positions[field] = DecodeState.ABSENT;
    }
    if (output) {
      cursor.out.writePresence(false);
    }
  }
}
