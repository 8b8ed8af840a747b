unreel: 1
record:
  fields:
    - code: char(8)
