       01  CUSTOMER.
           05  ID   PIC 9(4).
           05  NAME PIC X(10).
