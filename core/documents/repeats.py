"""Prints a table or a figure once, however many of the chosen sections hold it."""

from collections.abc import Sequence

from core.documents.blocks import Block, Figure, Heading, Paragraph, RichText, Table, reference


def _key(block: Block) -> str:
    return block.key if isinstance(block, Table | Figure) else ""


def _beside(blocks: Sequence[Block], repeat: int, first: int) -> set[int]:
    """The places of the text around a repeat that stands around its first printing too."""
    found = set()
    for step in (-1, 1):
        here, there = repeat + step, first + step
        while there >= 0 and here < len(blocks) and blocks[here] == blocks[there]:
            if isinstance(blocks[here], Heading) or _key(blocks[here]):
                break
            found.add(here)
            here, there = here + step, there + step
    return found


def printed_once(blocks: Sequence[Block]) -> list[Block]:
    """A repeat of a key, with its lead and its notes, gives way to a sentence that says where it is.

    So a section holds all that it needs, and an extract of it alone is complete.
    """
    firsts: dict[str, tuple[int, str]] = {}
    pointers: dict[int, RichText] = {}
    dropped: set[int] = set()
    place = ""
    for index, block in enumerate(blocks):
        if isinstance(block, Heading) and block.number:
            place = f" in {'' if block.annex else 'section '}{block.number}"
        elif isinstance(block, Table | Figure) and block.key:
            first, where = firsts.setdefault(block.key, (index, place))
            if first != index:
                lead = f"For “{block.caption}”, see "
                pointers[index] = [lead, reference(block.key, "above"), f"{where}."]
                dropped |= _beside(blocks, index, first)
    kept: list[Block] = []
    sentences: list[RichText] = []
    for index, block in enumerate(blocks):
        if index in pointers:
            if sentences:
                kept.pop()
            sentences = [*sentences, " " * bool(sentences), pointers[index]]
            kept.append(Paragraph(sentences))
        elif index not in dropped:
            sentences = []
            kept.append(block)
    return kept
