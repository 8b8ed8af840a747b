unreel: 1
record: {copybook: record.cpy}
