import io
import re
import zipfile

import pytest
from PIL import Image

from core.documents.blocks import Figure, Heading, Manuscript, Paragraph, Picture, Table, reference
from core.documents.pdf import write_pdf
from core.documents.repeats import printed_once
from core.documents.word import write_word
from tests.support import pdf_text, word_text

WRITERS = {".pdf": (write_pdf, pdf_text), ".docx": (write_word, word_text)}


def table(caption, key=""):
    return Table(["Year"], [["2030"]], (1,), caption, key=key)


def text_of(blocks, file):
    write, read = WRITERS[file.suffix]
    file.write_bytes(write(Manuscript("T", "K", "", [], blocks, False, False), lambda _: None)[0])
    return read(file)


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_reference_has_the_number_of_its_caption(tmp_path, suffix):
    Image.new("RGB", (30, 20)).save(picture := io.BytesIO(), "PNG")
    words = ["See ", reference("b", "costs"), ", ", reference("m", "the map"), " and "]
    blocks = [
        Paragraph([*words, reference("absent", "the cash flow"), "."]),
        table("First"),
        table(""),
        Figure(Picture(picture.getvalue(), 30, 20), "Map", key="m"),
        table("Costs", "b"),
    ]
    text = text_of(blocks, tmp_path / f"a{suffix}")
    assert "See Table 2, Figure 1 and the cash flow in the full document." in text
    assert "Table 2. Costs" in text


def test_word_can_renumber_a_reference(tmp_path):
    text_of([table("Costs", "b"), Paragraph(reference("b", "costs"))], tmp_path / "a.docx")
    xml = zipfile.ZipFile(tmp_path / "a.docx").read("word/document.xml").decode()
    (name,) = re.findall(r" REF (\S+)", xml)
    assert re.search(f'w:name="{name}".*SEQ Table.*bookmarkEnd.*Costs', xml)


def test_a_repeat_and_its_note_give_way_to_a_reference(tmp_path):
    both = [table("Costs", "a"), Paragraph("A note.", "note"), table("Sales", "b")]
    blocks = [Heading("One", 1, "3.5"), *both, Heading("Two", 1, "4"), *both, Paragraph("End.")]
    text = text_of(printed_once(blocks), tmp_path / "a.docx")
    assert (
        "For “Costs”, see Table 1 in section 3.5. For “Sales”, see Table 2 in section 3.5. End."
        in text
    )
    assert (text.count("A note."), text.count("2030")) == (1, 2)
