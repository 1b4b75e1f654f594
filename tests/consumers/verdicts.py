"""Reads a JSON Schema and records, and prints whether Python's jsonschema accepts each."""
import json
import sys

from jsonschema import Draft202012Validator

given = json.load(sys.stdin)
validator = Draft202012Validator(given["schema"])
json.dump([validator.is_valid(record) for record in given["records"]], sys.stdout)
