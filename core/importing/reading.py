"""A table while it is read: the role of each column, the user's choices, and the notes so far."""

from collections.abc import Iterable, Mapping, Sequence

from core.importing.choices import ALL, EVERY, SKIP, Choices, TableError, Unclear
from core.importing.table import SheetTable, TableColumn, letter, listed, quoted_remark
from core.importing.words import SheetCell, key, plain, text_of
from core.project.fields import quoted


class TableReading:
    def __init__(self, table: SheetTable, choices: Choices) -> None:
        self.table, self.choices, self.notes = table, choices, list[str]()
        self.chosen = {table.column(name): role for name, role in choices.column.items()}
        self.roles = dict(self.chosen)
        # The values that the user asked for, by column.
        self.wanted = dict[TableColumn, list[str]]()
        for name, _, value in (one.partition("=") for one in choices.only if one != ALL):
            self.wanted.setdefault(table.column(name.strip()), []).append(value)

    def columns(self, *roles: str) -> list[TableColumn]:
        return [c for c in self.table.columns if self.roles.get(c, SKIP) in roles]

    @property
    def free(self) -> list[TableColumn]:
        """Those that have no role yet."""
        return [c for c in self.table.columns if c not in self.roles]

    def give(self, role: str, columns: Iterable[TableColumn]) -> None:
        """A column keeps the first role that it gets, so the user's always stands."""
        self.roles = dict.fromkeys(columns, role) | self.roles

    def pick(self, role: str, *ranks: Sequence[TableColumn]) -> None:
        """Gives a role that no column has yet to the first rank with just one free column."""
        free = ([c for c in rank if c not in self.roles] for rank in ranks)
        if not self.columns(role):
            self.give(role, next((rank for rank in free if len(rank) == 1), []))

    def which_column(self, question: str, roles: Mapping[TableColumn, str]) -> TableError:
        if answers := {f"{letter(c.at)}={role}": str(c) for c, role in roles.items()}:
            return Unclear(question, "column", answers)
        known = listed(self.table.columns)
        return TableError(f"{question} None seems to. The columns are: {known}.")

    def note(self, what: str, things: Iterable[object]) -> None:
        if names := listed(things):
            self.notes.append(f"{what}: {names}.")

    def note_rows(self, what: str, rows: Iterable[int]) -> None:
        self.note(what, sorted({self.table.numbers[i] for i in rows}))

    def all_notes(self) -> list[str]:
        """They begin with what was passed over, which is known only at the end."""
        unused = [c for c in self.columns(SKIP) if c.sample and c not in self.wanted]
        notes, self.notes = self.notes, list(self.table.sheet.notes)
        remarks = map(quoted_remark, self.table.remarks)
        self.note("Titles, remarks and rows without a figure", remarks)
        self.note("Columns not used", unused)
        return self.notes + notes

    def rows(self) -> list[int]:
        """Those that have, in every column that is named, one of the values asked for."""
        rows = list(range(len(self.table.rows)))
        for column, values in self.wanted.items():
            if EVERY not in values:
                kept = {cell for value in values for cell in _cells(column, value)}
                before, rows = len(rows), [i for i in rows if column[i] in kept]
                named = " or ".join(quoted(one) if one else "blank" for one in values)
                self.note(f"Rows left out, as {column} is not {named}", [f"{before - len(rows):,}"])
        if not rows:
            raise TableError("No row has all the values that were asked for.")
        return rows


def _cells(column: TableColumn, value: str) -> list[SheetCell]:
    """Those with this value, or else with its words."""
    cells = dict.fromkeys(row[column.at] for row in column.rows)
    for spelt in (key, plain):
        if found := [cell for cell in cells if spelt(cell) == spelt(value)]:
            return found
    values = listed(filter(None, map(text_of, cells)))
    raise TableError(f"No row has {quoted(value)} under {column}. It has: {values}.")
