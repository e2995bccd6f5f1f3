"""Reads each YAML file that is named, and prints a line of JSON for it: its documents, or an error."""
import json
import sys

import yaml


class Loader(yaml.CSafeLoader):
    def construct_mapping(self, node, deep=False):
        mapping = super().construct_mapping(node, deep)
        return {key if isinstance(key, str) else repr(key): mapping[key] for key in mapping}


def construct_tagged(loader, _suffix, node):
    if isinstance(node, yaml.MappingNode):
        return loader.construct_mapping(node)
    if isinstance(node, yaml.SequenceNode):
        return loader.construct_sequence(node)
    return node.value


Loader.add_multi_constructor("!", construct_tagged)

for name in sys.argv[1:]:
    try:
        with open(name, "rb") as file:
            print(json.dumps(list(yaml.load_all(file, Loader)), default=repr, allow_nan=False))
    except (yaml.YAMLError, ValueError) as error:
        print(json.dumps(str(error)))
