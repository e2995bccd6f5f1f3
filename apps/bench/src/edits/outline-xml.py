"""Prints what expat reads in each file that is named, as a line of JSON: an outline, or an error."""
import json
import re
import sys
from xml.parsers import expat

DECLARED = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")


def outline(data):
    steps, text = [], []

    def add(*step):
        if text:
            steps.append("".join(text))
            text.clear()
        steps.append(step)

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler = lambda name, attributes: add("open", name, attributes)
    parser.EndElementHandler = lambda name: add("close")
    parser.CommentHandler = lambda value: add("comment", value)
    parser.ProcessingInstructionHandler = lambda name, value: add("instruction", name, value)
    parser.CharacterDataHandler = text.append
    parser.StartDoctypeDeclHandler = lambda *_: steps.append(len(steps))
    parser.EndDoctypeDeclHandler = lambda: drop_subset(steps)
    # Expat has no multi-byte encodings, so Python's users decode first.
    declared = DECLARED.match(data)
    parser.Parse(data.decode(declared[1].decode()) if declared else data, True)
    return steps


def drop_subset(steps):
    """Comments inside a doctype are no nodes. A number marks where it started."""
    del steps[next(step for step in steps if isinstance(step, int)) :]


for path in sys.argv[1:]:
    try:
        with open(path, "rb") as file:
            print(json.dumps(outline(file.read())))
    except (expat.ExpatError, UnicodeError, LookupError) as error:
        print(json.dumps(str(error)))
