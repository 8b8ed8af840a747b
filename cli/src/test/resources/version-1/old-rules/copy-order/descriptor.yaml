unreel: 1
record: {copybook: CALLER.cbl, copy-path: lib}
