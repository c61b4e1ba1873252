"""PDFs written operator by operator, for what a drawing library will not do."""

from catalint.extract.pdf import read_pdf
from tests.extract.pdf.drawn import ROWS, place

# The cell of K25's torque, 1350, and its neighbourhood.
X, Y = place(2, 2)
CELL = f"{X - 3} {Y - 4} 50 15"
RECT = f"/Rect[{X - 3} {Y - 4} {X + 47} {Y + 11}]"


def text(words, x=X, y=Y, font="F"):
    return f"BT /{font} 10 Tf {x} {y} Td ({words}) Tj ET\n"


def table(rows=ROWS):
    lines = [f"60 {700 - 20 * r} m 340 {700 - 20 * r} l S\n" for r in range(len(ROWS) + 1)]
    lines += [f"{60 + 70 * c} 700 m {60 + 70 * c} 600 l S\n" for c in range(5)]
    cells = [text(t, *place(r, c)) for r, row in enumerate(rows) for c, t in enumerate(row) if t]
    return "".join(lines + cells)


def stream(content, entries=""):
    return f"<<{entries}/Length {len(content)}>>stream\n{content}\nendstream"


def form(content, entries="/BBox[0 0 595 842]"):
    return stream(content, f"/Subtype/Form{entries}/Resources<</Font<</F 4 0 R>>>>")


def read(path, content, *objects, resources="", fonts="", page="", catalog="", tree=""):
    """`objects` are numbered from 6."""
    bodies = [
        f"<</Type/Catalog/Pages 2 0 R{catalog}>>",
        f"<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[0 0 595 842]{tree}>>",
        f"<</Type/Page/Parent 2 0 R/Contents 5 0 R{page}"
        f"/Resources<</Font<</F 4 0 R{fonts}>>{resources}>>>>",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
        stream(content),
        *objects,
    ]
    data, index = "%PDF-1.7\n", f"xref\n0 {len(bodies) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(bodies, 1):
        index += f"{len(data):010} 00000 n \n"
        data += f"{number} 0 obj\n{body}\nendobj\n"
    trailer = f"trailer<</Size {len(bodies) + 1}/Root 1 0 R>>\nstartxref\n{len(data)}\n%%EOF"
    path.write_bytes((data + index + trailer).encode("latin-1"))
    return read_pdf(path)


def hidden(document):
    return [gap.text for gap in document.gaps if gap.scope == "hidden"]
