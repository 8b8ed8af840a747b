"""Prints the records of Avro files as JSON lines, as read by Apache Avro's Python library."""

import datetime
import decimal
import json
import sys

from avro.datafile import DataFileReader
from avro.io import DatumReader


def text(value):
    if isinstance(value, dict):
        return "{" + ",".join(f"{json.dumps(k)}:{text(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(text, value)) + "]"
    if isinstance(value, decimal.Decimal):
        return format(value, "f")
    if isinstance(value, datetime.datetime):
        return value.strftime('"%Y-%m-%dT%H:%M:%S.%fZ"')
    return json.dumps(value)


for name in sys.argv[1:]:
    with DataFileReader(open(name, "rb"), DatumReader()) as records:
        for record in records:
            print(text(record))
