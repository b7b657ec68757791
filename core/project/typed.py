"""What a person types or pastes, turned into a value, and back."""

import re
from decimal import Decimal
from typing import Any

from core.project.fields import Choice, Date, Field, Invalid, Quantity, Year, quoted
from core.terms import figures

# Fields group digits with a narrow space, so that a comma never shows in two meanings.
_GROUP = "\N{NARROW NO-BREAK SPACE}"
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?")


def number_readings(text: str) -> dict[str, Decimal]:
    """The number that `text` spells, for each decimal mark with which it makes sense."""
    text = re.sub(r"(?<=\d)[\s'’](?=\d{3}(?!\d))", "", text.strip()).replace(figures.MINUS, "-")
    readings = {}
    for mark, group in (".,", ",."):
        grouped = (
            rf"[-+]?[1-9]\d{{0,2}}((\{group}\d\d)*|(\{group}\d{{3}})*)\{group}\d{{3}}(\{mark}\d*)?"
        )
        if group in text and not re.fullmatch(grouped, text):
            continue
        plain = text.replace(group, "").replace(mark, ".")
        if _PLAIN.fullmatch(plain):
            readings[mark] = Decimal(plain)
    return readings


def parsed(field: Field, text: str) -> Any:
    """The checked value of `text`; None if it is blank."""
    text = text.strip()
    if not text:
        return None
    if isinstance(field, Quantity):
        return field.checked(_number(field, text))
    if isinstance(field, Choice):
        for value, label in field.options.items():
            if text.casefold() in (label.casefold(), str(value).casefold()):
                return value
        raise Invalid(f"must be one of {', '.join(field.options.values())}, not {quoted(text)}")
    if isinstance(field, Date):
        spelt = re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", text)
        iso = "-".join(part.zfill(2) for part in spelt.groups()) if spelt else text
        return field.checked(iso).isoformat()
    return field.checked(text)


def _number(field: Quantity, text: str) -> float:
    readings = number_readings(text.removesuffix("%") if field.percent else text)
    if not readings:
        raise Invalid(f"must be a number, not {quoted(text)}")
    numbers = [number / 100 if field.percent else number for number in readings.values()]
    value = numbers[0]
    # "1,500" has two readings. The comma groups digits unless only the other one is plausible.
    if "," in text and len(numbers) == 2:
        low, high = field.plausible or (field.low, field.high)
        if not low <= numbers[0] <= high and low <= numbers[1] <= high:
            value = numbers[1]
    return int(value) if value == value.to_integral_value() else float(value)


def typed(field: Field, value: Any) -> str:
    """A value as it stands in its field."""
    if value is None:
        return ""
    if isinstance(field, Quantity) and not isinstance(field, Year):
        return figures.exact(value, field.percent).replace(",", _GROUP)
    return field.written(value)


def for_spreadsheet(text: str) -> str:
    """A displayed number as a spreadsheet reads it. Other text is kept from becoming a formula."""
    plain = text.replace(_GROUP, "").replace(",", "").replace(figures.MINUS, "-")
    if _PLAIN.fullmatch(plain.removesuffix(" %")):
        return plain.replace(" %", "%")
    return "'" + text if text.startswith(("=", "+", "-", "@")) else text
