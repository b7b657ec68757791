"""The Word writer."""

from core.documents.word.writer import write_word

__all__ = ["write_word"]
