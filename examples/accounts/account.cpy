      * Made-up savings accounts. Fixed records of 48 bytes.
       01  ACCOUNT.
           05  ACCOUNT-NO    PIC 9(8).
           05  HOLDER        PIC X(20).
           05  OPENED        PIC 9(8).
           05  BALANCE       PIC S9(9)V99 COMP-3.
           05  POSTINGS      PIC S9(4) COMP.
           05  FILLER        PIC X(4).
