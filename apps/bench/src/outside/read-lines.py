"""Usage: read-lines.py ini|env FILE... Prints what Python reads in each file, as a line of JSON."""

import configparser
import json
import sys


def read_ini(path):
    parser = configparser.ConfigParser(
        strict=False, interpolation=None, allow_no_value=True, default_section="\0"
    )
    parser.optionxform = str
    with open(path, encoding="utf-8-sig") as file:
        # Keys before the first section need one of their own.
        parser.read_string("[\1]\n" + file.read())
    sections = {name: dict(parser[name]) for name in parser.sections()}
    top = sections.pop("\1")
    return top | {name: keys for name, keys in sections.items() if keys}


def read_env(path):
    from dotenv import dotenv_values

    return dotenv_values(path, encoding="utf-8-sig")


read = {"ini": read_ini, "env": read_env}[sys.argv[1]]
for path in sys.argv[2:]:
    try:
        print(json.dumps(read(path)))
    except configparser.Error as error:
        print(json.dumps(str(error)))
