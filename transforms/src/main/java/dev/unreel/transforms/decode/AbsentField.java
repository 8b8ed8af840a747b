package dev.unreel.transforms.decode;

/**
 * Makes a field null, both in the output and to the expressions that use it.
 *
 * @param used the ids of the fields in it that expressions use
 */
record AbsentField(int[] used, boolean output) {
  void apply(DecodeState state) {
    for (int field : used) {
      state.positions[field] = DecodeState.ABSENT;
    }
    if (output) {
      state.out.writePresence(false);
    }
  }
}
