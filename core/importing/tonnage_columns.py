"""What each column of a table of tonnage holds."""

import math
from enum import IntEnum, auto
from itertools import product

from core.importing import dates
from core.importing.choices import SHARED_ROLES, SKIP, UNIT, TableError
from core.importing.groups import is_harmless, is_list_of_wastes
from core.importing.names import read_name
from core.importing.numbers import figure_in
from core.importing.reading import TableReading
from core.importing.sheets import SheetRow
from core.importing.table import TableColumn
from core.importing.units import PERCENT, RUNNING, SPANS, WEIGHTS, is_unit, unit_in
from core.importing.words import is_detail, plain
from core.project.basics import INERT_TYPES
from core.terms import figures

DATE, YEAR, MONTH, PERIOD = "date", "year", "month", "period"
NET, GROSS, TARE, TICKET = "net", "gross", "tare", "ticket"
ROLES = {
    DATE: "Date",
    YEAR: "Year",
    MONTH: "Month or quarter",
    NET: "Weight of waste",
    GROSS: "Gross weight",
    TARE: "Tare",
    PERIOD: "Weight in this period",
    TICKET: "Ticket of two weighings",
} | SHARED_ROLES
# The columns that together date a row, with their roles.
_Calendar = dict[TableColumn, str]


def assign(reading: TableReading) -> None:
    """A role that several columns could have goes to none of them, and is asked about."""
    across = [c for c in reading.free if dates.names_period(dates.without_time(c.heading))]
    reading.give(PERIOD, across if len(across) > 1 and not reading.columns(NET) else [])
    calendars = [] if reading.columns(DATE) else _calendars(reading)
    reading.roles |= calendars[0] if len(calendars) == 1 else {}
    free = [c for c in reading.free if not any(c in one for one in calendars)]
    reading.give(UNIT, filter(_holds_units, free))
    if not reading.columns(PERIOD, NET):
        _weights(reading, [c for c in free if c not in reading.roles])
    for role in (DATE, YEAR, MONTH, GROSS, TARE, TICKET):
        if len(rivals := reading.columns(role)) > 1:
            both = figures.listed(map(str, rivals))
            raise TableError(f"Only one column can be “{ROLES[role]}”, not {both}.")
    if len(calendars) > 1:
        question = "The table has several dates. Which says when the waste was delivered?"
        raise reading.which_column(question, dict(next(iter(one.items())) for one in calendars))
    if not reading.columns(DATE, YEAR, PERIOD, *([MONTH] if reading.table.year else [])):
        dated = {c: DATE for c in reading.columns(SKIP) if any(map(dates.is_date, c.sample))}
        dated = {c: YEAR for c in reading.columns(SKIP) if c.says(YEAR) and c.has_figures} | dated
        if reading.columns(MONTH) and not dated:
            raise TableError("The months have no one year. Add a column “Year” beside them.")
        question = "Which column holds the days, months, quarters or years, such as 2027-04?"
        raise reading.which_column(question, dated)
    if not (reading.columns(NET, PERIOD) or len(reading.columns(GROSS, TARE)) == 2):
        others = [c for c in reading.columns(SKIP, GROSS) if not c.says("measure", "head")]
        others = [c for c in others if c.unit or not is_harmless(c)]
        question = (
            "Which column holds the weight of all the waste, not a product, money or a count?"
        )
        question += " Several can be given that role, and are added up." * (len(others) > 1)
        raise reading.which_column(question, {c: NET for c in others if c.has_figures})


def holds_dates(column: TableColumn) -> bool:
    """A code such as 200108 only looks like one."""
    coded = column.says_only(TICKET, "number", "kind", "class") or is_list_of_wastes(column)
    return column.mostly(dates.is_date) and not coded


def _calendars(reading: TableReading) -> list[_Calendar]:
    """The ways to date the rows. Those that agree count once."""
    free = [c for c in reading.free if not (c.unit or c.says("stamp"))]
    dated = list(filter(holds_dates, free))
    # Bare figures are dates only under such a heading, or in the first column if no other has any.
    headed = [c for c in dated if c.says(DATE, YEAR, MONTH) or not c.has_figures]
    dated, free = headed or [c for c in dated if c.at == 0], [c for c in free if c not in headed]
    spelt = [c for c in free if c.has_periods and not (c.has_figures or c.says("quarter"))]
    months = [c for c in free if c in spelt or (c.says(MONTH) and not c.says("partial"))]
    months += [c for c in free if c.says("quarter") and len(dated) < 2]
    month = {} if reading.columns(MONTH) else dict.fromkeys(months[:1], MONTH)
    # "2008-09" beside a column of months is a year.
    years = [c for c in dated if c.mostly(dates.is_year) or (month and c.mostly(dates.fiscal_year))]
    split, whole = [{c: YEAR} | month for c in years], [{c: DATE} for c in dated if c not in years]
    if reading.columns(YEAR):
        return [one for one in whole if next(iter(one)).says(MONTH)][:1] or [month]
    found = ((split or whole) if reading.columns(MONTH, PERIOD) else whole + split) or [month]
    return found[:1] if all(_agree(reading, found[0], one) for one in found[1:]) else found


def _agree(reading: TableReading, *calendars: _Calendar) -> bool:
    """Whether they put every row into one month, or into one year if either says no more."""

    def named(row: SheetRow, calendar: _Calendar) -> frozenset[str]:
        text = " ".join(dates.without_time(row[c.at]) for c in reversed(calendar))
        periods = dates.months_named(text.strip())
        # A financial year lies in two calendar years.
        return periods | {str(int(one[:4]) + n) for one in periods if "/" in one for n in (0, 1)}

    pairs = {tuple(named(row, one) for one in calendars) for row in reading.table.rows}
    return all(
        any(one.startswith(two) or two.startswith(one) for one in ours for two in theirs)
        for ours, theirs in filter(all, pairs)
    )


def _holds_units(column: TableColumn) -> bool:
    units = [unit_in(one) for one in set(column.sample)]
    rated = len(units) == 1 and units[0].per in (*SPANS, RUNNING)
    stated = sum(bool(one.name or one.scale > 1) for one in units)
    # "MT" is also Malta, and Montana.
    coded = is_harmless(column) or column.says("place", "origin") or column.has_figures
    headed = column.says_only(UNIT, "multiplier") and len(units) < 4
    return bool(units) and (headed or rated or (3 * stated >= len(units) and not coded))


class _Claim(IntEnum):
    """How plainly a column says that it holds the weight of the waste."""

    NONE = 0
    # Figures under a heading that says nothing.
    BARE = auto()
    # Running totals and averages.
    DERIVED = auto()
    # "Amount" may be money.
    VAGUE = auto()
    WORDED = auto()
    # "Net (t)", but not "Compost sold (net t)".
    NET = auto()


def _claim(column: TableColumn, beside_tare: bool) -> _Claim:
    heading, says = column.heading, column.says
    named = column.unit or (says("weight", NET, GROSS, TARE) and not says("number"))
    other = column.unit == PERCENT or is_detail(heading) or says("measure", "head", "statistic")
    label = not named and says("number", TICKET, "harmless", "origin", DATE, YEAR, MONTH)
    if other or label or not (column.has_figures or (says(NET) and not column.sample)):
        return _Claim.NONE
    if says(RUNNING, "mean"):
        return _Claim.DERIVED
    # Without a unit or a tare, a "Net" may be that of an invoice.
    weighed = column.unit or says("weight") or beside_tare
    if weighed and says(NET) and is_unit(heading, NET, "weight") and not says("state"):
        return _Claim.NET
    # "T" may be the tare.
    if heading == "T":
        return _Claim.BARE
    if not heading or column.says_only("vague"):
        return _Claim.VAGUE
    if named or says("state") or read_name(heading).hints or column.says_only("filler"):
        return _Claim.WORDED
    return _Claim.BARE if len(heading) > 1 else _Claim.NONE


def _priced(columns: list[TableColumn]) -> set[TableColumn]:
    """Those without a unit whose first figure is that of another column times a price."""
    first = {c: set(figure_in(c.sample[0])[0].values()) for c in columns if c.sample}
    prices = [one for c in first if c.says("price") for one in first[c] - {0, 1}]
    amounts = [(c, one) for c in first if not c.says("measure") for one in first[c] if one > 1]
    return {
        c
        for price, (source, amount), c in product(prices, amounts, first)
        if c is not source
        and not c.unit
        and any(math.isclose(one, price * amount, abs_tol=0.01) for one in first[c])
    }


def _weights(reading: TableReading, free: list[TableColumn]) -> None:
    """The columns with the best claim compete, and one wins only if it accounts for the others."""
    money, beside_tare = _priced(free), any(c.says(TARE) for c in free)
    claims = {c: claim for c in free if c not in money and (claim := _claim(c, beside_tare))}
    reading.pick(TARE, *([c] for c in claims if c.says(TARE)))
    # Without a weight out, "Weight in tonnes" is no gross weight.
    gross = [c for c in claims if reading.columns(TARE) or "weight in " not in plain(c.heading)]
    reading.pick(GROSS, *([c] for c in gross if c.says(GROSS)))
    rivals = [c for c in claims if c not in reading.roles]
    if any(c.unit or reading.columns(TARE) for c in reading.columns(GROSS)):
        rivals = [c for c in rivals if c.says(NET) and GROSS not in reading.chosen.values()]
    best = max(map(claims.__getitem__, rivals), default=_Claim.NONE)
    found = _covering([c for c in rivals if claims[c] == best])
    # Where the waste is measured by volume, the only weight may be that of the product.
    made = any(c.says("volume") for c in free) and any(c.says("product") for c in found)
    if not made and (best > _Claim.BARE or sum(c.has_figures for c in free) == 1):
        reading.give(NET, found)


def _covering(columns: list[TableColumn]) -> list[TableColumn]:
    """The one that accounts for the others: the same weight in another unit, or their total."""
    units = {c: unit_in(c.heading)[:3] for c in columns}
    sums = {c: c.total * WEIGHTS.get(name, 1) * scale for c, (name, scale, _) in units.items()}
    same = all(math.isclose(sums[c], sums[columns[0]], rel_tol=0.01) for c in columns[1:])
    if same and len(set(units.values())) == len(columns):
        return columns[:1]
    totals = [c for c in columns if c.says("total")]
    if len(totals) != 1 or sums[totals[0]] < max(sums.values()):
        return []
    # As with rows, parts that differ in kind are not added up unasked, unless they all decay.
    for part in (c for c in columns if c not in totals):
        if part.says("state") or {*read_name(part.heading).hints} & {*INERT_TYPES}:
            return []
    # "Total recycled" and a "Total" without a unit may be of something else, unless the rest add up.
    summed = math.isclose(2 * sums[totals[0]], sum(sums.values()), rel_tol=0.01)
    return totals if summed or (totals[0].unit and not totals[0].says("state")) else []
