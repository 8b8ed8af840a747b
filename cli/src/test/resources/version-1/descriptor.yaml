# Format version 1. Every release must read this as it stands. The data is made up.
unreel: 1
machine:
  like: ibm
  floats:
    sigma: {like: ibm-single, negative: twos, negate: word}
charset:
  like: cp037
  codes: {0xAD: '[', 0xBD: ']'}
storage:
  container: aws
  packing: bits
  labels: ibm
  files: [LEDGER.Y78]
  framing: vb
record:
  name: Ledger
  copybook: ledger.cpy
  dialect: ibm
  replacing: {":TAG:": LG}
  century-window: 1920
  on-error: reject
  groups:
    flags: [is-urgent: bit(1), skip(3 bits), grade: uint(4)]
  with:
    LG-OPENED: {as: date(yyMMdd), null-if: zeros}
    LG-TITLE: {trim: both}
    LG-MARK: {expect: OK, omit: true}
    LG-FLAGS: {type: flags}
    LG-RATE: {type: float(sigma)}
    LG-SERIAL: {type: uint(16), gather: [8-15, 0-7]}
    LG-NOTE: {charset: ascii, when: LG-AMOUNT < 0}
    LG-CLERK: {on-error: null}
    LG-CODE: {join: [LG-BRANCH, LG-BOOK], separator: "/"}
  kinds:
    - LG-HEAD: {when: IS-HEAD}
    - LG-ENTRY: {when: LG-KIND = "E", where: LG-AMOUNT != 0}
