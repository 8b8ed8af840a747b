# IBM 370/165, nine tracks. Blocks of 800 bytes hold a header and 199 single-precision floats, up to
# a sentinel.
# Assumed: the header is one word, a block descriptor. The sentinel is the largest float, and the rest
# of its block is left from the block before. The first block, which was lost in copying to seven
# tracks, is there.
unreel: 1
storage:
  block-header: 1 words
record:
  only: reading
  kinds:
    - reading:
        when: sample != 0x7FFFFFFF
        fields:
          - sample: float(single)
    - rest:
        next: rest
        fields:
          - stale: uint(32)
