000100* A ledger: a head, then its entries.
000200 01  :TAG:-RECORD.
000300     05  :TAG:-KIND            PIC X.
000400         88  IS-HEAD           VALUE 'H'.
000500     05  :TAG:-HEAD.
000600         10  :TAG:-BRANCH      PIC X(2).
000700         10  :TAG:-BOOK        PIC 9(3).
000800         10  :TAG:-OPENED      PIC 9(6).
000900         10  :TAG:-TITLE       PIC X(10).
001000         10  :TAG:-MARK        PIC X(2).
001100         10  :TAG:-RATE        PIC X(4).
001200         10  :TAG:-WEIGHT      COMP-1.
001300     05  :TAG:-ENTRY REDEFINES :TAG:-HEAD.
001400         10  :TAG:-AMOUNT      PIC S9(5)V99 COMP-3.
001500         10  :TAG:-PRINTED     PIC ZZ9.99CR.
001600         10  :TAG:-FLAGS       PIC X.
001700         10  :TAG:-SERIAL      PIC X(2).
001800         10  :TAG:-NOTE        PIC X(4).
001900         10  :TAG:-CLERK       PIC S99 SIGN LEADING SEPARATE.
002000         10  FILLER            PIC X(2).
002100         10  :TAG:-COUNT       PIC S9(4) COMP.
002200         10  :TAG:-PART        PIC S9(3)
002300                               OCCURS 0 TO 3 DEPENDING ON :TAG:-COUNT.
