import io

import pytest
from pypdf import PdfReader

from tests.support import example_sheet


@pytest.mark.parametrize(("pack", "count"), [("gear-unit", 2), ("hoist-drive", 3)])
def test_the_html_sheet_prints_on_as_many_pages_as_the_pdf(page, library, pack, count):
    page.set_content(example_sheet(library, pack, "html").decode())
    pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert len(pages) == count and "Approved" in pages[0].extract_text()
