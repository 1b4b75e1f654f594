"""Reads a context and records, and prints each record's graph as PyLD and as rdflib see it."""
import json
import sys

import rdflib
from pyld import jsonld

rdflib.NORMALIZE_LITERALS = False
given = json.load(sys.stdin)


def graphs(record):
    document = {"@context": given["context"], **record}
    by_rdflib = rdflib.Graph().parse(data=json.dumps(document), format="json-ld", base=given["base"])
    return {
        "pyld": jsonld.to_rdf(document, {"format": "application/n-quads", "base": given["base"]}),
        "rdflib": by_rdflib.serialize(format="nt"),
    }


json.dump([graphs(record) for record in given["records"]], sys.stdout)
