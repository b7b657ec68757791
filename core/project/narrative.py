"""What only the user knows: the parts of a PDD that no calculation gives."""

from dataclasses import replace
from typing import TypeVar

from core.project.fields import YES_NO, Choice, Date, Field, Step, Table, Text, Topic, declare
from core.project.prose import Prose

_AnyField = TypeVar("_AnyField", bound=Field)
FIELDS: list[Field] = []


def _part(title: str, field: _AnyField) -> _AnyField:
    FIELDS.append(declared := declare(replace(field, store="text", topic=Topic(title, Step.TEXT))))
    return declared


def _prose(title: str, key: str, label: str, guidance: str, optional: bool = False) -> Prose:
    return _part(title, Prose(key, label, help=guidance, optional=optional))


DESCRIPTION = _prose(
    "Description",
    "description",
    "Description of the project",
    "What the project does, what happens to the waste today, and how it helps sustainable development.",
)
PARTICIPANTS = _part(
    "Participants",
    Table(
        "participants",
        "Participants",
        "participant",
        help="Each organisation that takes part, with its country.",
        columns=(
            Text("name", "Organisation"),
            Text("party", "Country"),
            Choice("host", "Host country?", YES_NO),
            Choice("party_takes_part", "Country takes part?", YES_NO),
        ),
    ),
)
CONTACTS = _part(
    "Participants",
    Table(
        "contacts",
        "Contact details",
        "contact",
        help="How to reach each participant.",
        columns=(
            Text("name", "Organisation"),
            Text("address", "Address"),
            Text("telephone", "Telephone"),
            Text("email", "E-mail"),
            Text("person", "Represented by"),
        ),
    ),
)
COUNTRY = _part("Location", Text("country", "Host country"))
REGION = _part("Location", Text("region", "Region, state or province"))
TOWN = _part("Location", Text("town", "City, town or community"))
LOCATION = _prose(
    "Location",
    "location",
    "Details of the location",
    "Enough to identify the site: an address, coordinates and a map.",
)
TECHNOLOGY = _prose(
    "Technology",
    "technology",
    "Technology",
    "The process from the gate to the product, the main equipment, and any know-how brought to the country.",
)
FUNDING = _prose(
    "Public funding",
    "funding",
    "Public funding",
    "Any public money from abroad, and that it diverts no development aid. If there is none, say so.",
)
MANAGEMENT = _prose(
    "Monitoring",
    "monitoring",
    "Organisation of the monitoring",
    "Who collects, checks and keeps the data, and how they are trained. The plan's tables are written for you.",
)
IMPACTS = _prose(
    "Environmental impacts",
    "impacts",
    "Environmental impacts",
    "Odour, noise, run-off, traffic and effects across borders, and what is done about them.",
)
ASSESSMENT = _prose(
    "Environmental impacts",
    "assessment",
    "Impact assessment",
    "The conclusions and references of any assessment that the law requires. If none is required, say so.",
)
INVITATION = _prose(
    "Stakeholders", "invitation", "How comments were invited", "Who was asked, when and how."
)
COMMENTS = _prose(
    "Stakeholders",
    "comments",
    "Comments received",
    "A summary of what was said, and by which groups.",
)
RESPONSE = _prose(
    "Stakeholders",
    "response",
    "How comments were taken into account",
    "What changed in the project, or why nothing did.",
)
VERSION = _part("This document", Text("version", "Version of the document"))
DATE = _part("This document", Date("date", "Date of the document"))
AUTHOR = _part(
    "This document",
    Text(
        "author",
        "Prepared by",
        help="The organisation that applied the methodology, and whether it is a participant.",
    ),
)
