"""The PDF writer."""

from core.documents.pdf.pages import write_pdf

__all__ = ["write_pdf"]
