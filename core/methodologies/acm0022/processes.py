"""The processes that the methodology covers."""

# With the tag that each has in a symbol.
PROCESSES = {
    "composting": "COMP",
    "digestion": "AD",
    "gasification": "GAS",
    "incineration": "INC",
    "rdf": "RDF",
}
