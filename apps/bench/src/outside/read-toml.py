"""Reads a JSON list of TOML texts, and prints for each its data as toml-test tags it, or its error."""
import json
import sys
import tomllib

types = {str: "string", int: "integer", float: "float", bool: "bool"}


def tagged(value):
    if isinstance(value, dict):
        return {key: tagged(each) for key, each in value.items()}
    if isinstance(value, list):
        return [tagged(each) for each in value]
    kind = types.get(type(value), "date")
    text = value.isoformat() if kind == "date" else str(value)
    return {"type": kind, "value": text.lower() if kind == "bool" else text}


def read(text):
    try:
        return tagged(tomllib.loads(text))
    except ValueError as error:
        return str(error)


json.dump([read(text) for text in json.load(sys.stdin.buffer)], sys.stdout)
