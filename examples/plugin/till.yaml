unreel: 1
machine: modern
storage: {framing: stx}
record:
  fields:
    - receipt: zoned(4) unsigned
    - paid: {type: char(1), as: yes-no}
    - item: char(*)
