       01  R.
           10  STATE.
               49  STATE-LEN  PIC S9(4) COMP.
               49  STATE-TEXT PIC X(12).
