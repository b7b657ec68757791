"""The look of the pages."""

from reportlab import rl_config
from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle

from core.documents.pdf.fonts import REGULAR, font_name

# Plain binary streams are smaller than ASCII85, and much quicker to write.
rl_config.useA85 = False

PAGE = A4
MARGIN = 58
TOP, BOTTOM = 66, 58
WIDTH = PAGE[0] - 2 * MARGIN
LANDSCAPE_WIDTH = PAGE[1] - 2 * MARGIN

INK = HexColor("#1d2522")
ACCENT = HexColor("#14594a")
MUTED = HexColor("#5a6662")
RULE = HexColor("#c3cec9")
TINT = HexColor("#edf4f1")
GAP_INK, GAP_TINT = "#8a3b00", "#fff0cf"


def _style(size: float, **more: object) -> ParagraphStyle:
    settings = {"textColor": INK, "leading": size * 1.32, "allowWidows": 0} | more
    font = font_name(REGULAR)
    return ParagraphStyle(f"{size}", fontName=font, bulletFontName=font, fontSize=size, **settings)


TEXT = {
    "body": _style(10.5, spaceBefore=3, spaceAfter=6),
    "lead": _style(10.5, spaceBefore=7, spaceAfter=3, keepWithNext=1),
    "note": _style(8.5, spaceAfter=8, textColor=MUTED),
}
HEADINGS = {
    1: _style(15, spaceBefore=20, spaceAfter=6, textColor=ACCENT, keepWithNext=1),
    2: _style(12, spaceBefore=16, spaceAfter=5, textColor=ACCENT, keepWithNext=1),
    3: _style(11, spaceBefore=13, spaceAfter=4, textColor=ACCENT, keepWithNext=1),
    4: _style(11, spaceBefore=12, spaceAfter=2, textColor=MUTED, keepWithNext=1),
}
BULLET = _style(10.5, leftIndent=18, bulletIndent=4, spaceAfter=3)
CAPTION = _style(9.5, spaceBefore=7, spaceAfter=4, textColor=MUTED)
CELL = _style(9)
FIGURE_CELL = _style(9, alignment=2)
MARGINAL = _style(8, textColor=MUTED)
TITLE = _style(26, textColor=ACCENT, spaceAfter=14)
EXTRACT_TITLE = _style(18, textColor=ACCENT, spaceAfter=4)
SUBTITLE = _style(13, textColor=MUTED, spaceAfter=12)
