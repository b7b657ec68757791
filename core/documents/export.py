"""Writes a result to a file, in the format that the file's name asks for."""

import os
from collections.abc import Collection
from pathlib import Path

from core.documents import forms
from core.documents.forms import ExportError
from core.project.files import write_whole
from core.result import Result


def export(
    result: Result, path: str | os.PathLike[str], sections: Collection[str] = ()
) -> list[str]:
    """Writes the file, and returns anything that the user should know about it."""
    if Path(path).suffix.lower() != ".pdf":
        raise ExportError(f"Cannot write {Path(path).name}: its name must end in .pdf.")
    # Imported here because the PDF libraries would slow every start of the program.
    from core.documents.pdf import write_pdf

    document = forms.document(result, forms.CDM, sections)
    content, notes = write_pdf(document)
    write_whole(path, content)
    if document.draft:
        notes.append('The document has gaps or errors, so it is marked "Draft".')
    return notes
