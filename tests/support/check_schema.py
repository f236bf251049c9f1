"""Usage: check_schema.py SCHEMA FILE...; a .jsonl file is checked line by line."""
import json
import sys

import jsonschema


def refuse(word):
    sys.exit(f"{word} is not JSON")


with open(sys.argv[1], encoding="utf-8") as source:
    schema = json.load(source)
jsonschema.Draft202012Validator.check_schema(schema)
validator = jsonschema.Draft202012Validator(schema)
for path in sys.argv[2:]:
    with open(path, encoding="utf-8") as source:
        for part in list(source) if path.endswith(".jsonl") else [source.read()]:
            errors = validator.iter_errors(json.loads(part, parse_constant=refuse))
            error = jsonschema.exceptions.best_match(errors)
            if error:
                sys.exit(f"{path}: {list(error.absolute_path)}: {error.message[:300]}")
