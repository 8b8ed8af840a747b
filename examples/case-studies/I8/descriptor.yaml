# IBM 370/165, nine tracks, EBCDIC. A record takes two blocks of up to 80 characters, each with a
# header to drop.
# Assumed: the headers are the descriptor words of spanned records, and a record is a print line of
# 133 characters. The damaged block, which was rebuilt from a listing, is sound here; a test
# damages it.
unreel: 1
storage:
  framing: vs
record:
  fields:
    - control: char(1)
    - line: char(132)
