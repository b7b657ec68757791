"""The forms, each under its own headings."""

from core.documents.forms import cdm
from core.documents.outline import ExportError, Form
from core.result import Result

FORMS = {form.key: form for form in (cdm.LARGE, cdm.SMALL)}


def form_for(result: Result, key: str | None = None) -> Form:
    """The form with this key, or else the one that the project would be filed on."""
    if key is None:
        return cdm.SMALL if result.methodology and result.methodology.limit else cdm.LARGE
    if key not in FORMS:
        raise ExportError(f'There is no form "{key}". The forms are: {", ".join(FORMS)}.')
    return FORMS[key]
