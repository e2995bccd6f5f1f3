"""Reads tables with Python's csv. Takes a JSON list of {base64, encoding, delimiter}, and gives their rows."""
import base64
import csv
import io
import json
import sys


def rows_of(table):
    text = base64.b64decode(table["base64"]).decode(table["encoding"])
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=table["delimiter"], strict=True)
    return [row for row in reader if row]


json.dump([rows_of(table) for table in json.load(sys.stdin)], sys.stdout)
