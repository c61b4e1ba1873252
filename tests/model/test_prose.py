from catalint.model.language.prose import paragraphs, readable
from catalint.model.records.document import Document, Passage


def lines(*texts):
    blocks = [Passage(text, line) for line, text in enumerate(texts, 1) if text]
    return paragraphs(Document("a.txt", blocks))


def test_latex_becomes_plain_signs():
    assert readable(r"$1.5 \leq \frac{H_w}{L}$, $\mu = 0.12$") == "1.5 ≤ Hw/L, µ = 0.12"
    assert readable(r"up to $+204^\circ\text{C}$") == "up to +204°C"
    assert readable(r"$5 \textrm {Nm}$") == "5 Nm"


def test_wrapped_lines_are_joined_and_keep_their_numbers():
    [paragraph] = lines("The hub may be no rougher than 1.6", "µm in its bore.")
    assert paragraph.text == "The hub may be no rougher than 1.6 µm in its bore."
    assert paragraph.place(paragraph.text.index("1.6")).content.line == 1
    assert paragraph.place(paragraph.text.index("µm")).content.line == 2


def test_headings_list_items_and_blank_lines_end_a_paragraph():
    long = "A line that is long enough to be a full one"
    assert len(lines("Heading", long, "- An item", "", long, "", "and more")) == 5
