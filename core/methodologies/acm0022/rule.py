"""The methodology's text, and the processes that it covers."""

from resources.rules import rule

RULE = rule("acm0022-v03")
# With the tag that each has in a symbol.
PROCESSES = {
    "composting": "COMP",
    "digestion": "AD",
    "gasification": "GAS",
    "incineration": "INC",
    "rdf": "RDF",
}
