       01  R.
           05  FILLER PIC X(3) VALUE 'HDR'.
           05  YEAR   PIC 9(4).
           05  FILLER PIC X VALUE '-'.
           05  MONTH  PIC 99.
           05  AMOUNT PIC S9(5)V99 COMP-3.
