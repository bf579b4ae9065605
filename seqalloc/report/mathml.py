"""LaTeX as the MathML that browsers draw natively, with places at which a line may break."""

import html
import re
from collections.abc import Sequence
from functools import cache
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from lemmas.kernel.terms import Term
from lemmas.language.printing import latex

_OPENERS, _CLOSERS = "([{⌊⌈⟨", ")]}⌋⌉⟩"
_SCRIPTED = ("msub", "msup", "msubsup", "munder", "munderover")
_TALL = ("mfrac", "mtable", "munder", "munderover")
# Browsers do not break a formula, so a long one is cut into pieces, at the loosest signs first.
_BREAKS = ("⇒⇔", "∨", "∧", "=≠<>≤≥∈∉≔", "+−∪", ",")
_SHORT = 22  # characters that fit on a line of any screen
_SPELLINGS = {"⧵": "∖", "*": "∗", "―": "‾"}


def typeset(t: Term) -> Markup:
    return from_latex(latex(t))


@cache
def from_latex(source: str) -> Markup:
    """The result is escaped throughout: it is written out from a tree, never pasted together."""
    # The converter would set a lone upright letter in italics.
    source = re.sub(r"\\mathrm\{([A-Za-z])\}", r"{\\text{\1}}", source)
    try:
        row = convert_to_element(source, display="block")[0]
    except Exception:  # The converter's errors share no base, and one formula must not cost a run.
        return Markup('<code class="untypeset">{}</code>').format(source)
    _tidy(row)
    return Markup('<span class="formula">{}</span>').format(_pieces(list(row), 0))


def _tidy(node: Element) -> None:
    """Bring the converter's output into line with MathML Core and with TeX's spacing."""
    if node.text:
        content = html.unescape(node.text).replace("\\_", "_")
        node.text = _SPELLINGS.get(content, content)
        if node.text in tuple(_OPENERS + _CLOSERS + ":∷∖≔"):
            node.tag = "mo"
        if node.text in tuple("|/.!∀∃∗"):
            node.tag, node.attrib = "mo", {"lspace": "0", "rspace": "0", "stretchy": "false"}
        if node.text == ":":
            node.attrib = {"lspace": "0.28em", "rspace": "0.28em"}
        if node.text == "∅" or "\u0391" <= node.text <= "\u03a9":
            node.tag, node.attrib = "mi", {"mathvariant": "normal"}
    for child in node:
        _tidy(child)
    if node.tag in _SCRIPTED:
        for sign in (mo for script in node[1:] for mo in script.iter("mo")):
            sign.attrib |= {"lspace": "0", "rspace": "0.1em" if sign.text == "," else "0"}
    if node.tag == "menclose":  # \boxed marks the part that a repair changes.
        node.tag, node.attrib = "mrow", {"data-differs": ""}
    if node.tag == "msup" and node[1].text in tuple("′″‴"):  # The glyph is raised already.
        node.tag, node[1].tag, node[1].attrib = "mrow", "mi", {}
    elif node.tag == "mover" and node[1].text in ("¯", "~", "^", "‾"):
        node.set("accent", "true")
        if node[1].text in ("¯", "‾"):  # Fonts differ in their bars, so a rule draws it.
            node.tag, node.attrib = "mrow", {"class": "bar" if node[1].text == "¯" else "overline"}
            del node[1]
        else:
            node[1].text = {"~": "˜", "^": "ˆ"}[node[1].text]
            node[1].attrib = {"class": "accent", "stretchy": "false"}
    elif node.tag in ("mrow", "mtd"):
        _join_letters(node)
        node[:] = _grouped(list(node))
        _mark_signs(node)


def _join_letters(row: Element) -> None:
    """A word comes letter by letter, and is better one name."""
    variants = {child.get("mathvariant") if child.tag == "mi" else None for child in row}
    if len(row) > 1 and variants in ({"normal"}, {"italic"}):
        word = Element("mi", {"class": "word"} if variants == {"italic"} else {})
        word.text = "".join(child.text or "" for child in row)
        row[:] = [word]


def _mark_signs(row: Element) -> None:
    """A minus with nothing to its left is a sign, and takes no space."""
    previous = None
    for child in row:
        if child.text == "−" and (previous is None or _wants_operand(previous)):
            child.attrib = {"form": "prefix", "lspace": "0", "rspace": "0"}
        if child.tag != "mspace":
            previous = child


def _wants_operand(node: Element) -> bool:
    is_word = node.tag == "mtext" and (node.text or "").endswith("\xa0")
    return is_word or (node.tag == "mo" and node.text not in (*_CLOSERS, "|", "!"))


def _grouped(nodes: list[Element]) -> list[Element]:
    """Each pair of plain brackets as a row of its own, which stretches if it holds tall things."""
    stack: list[list[Element]] = [[]]
    for node in nodes:
        plain = node.tag == "mo" and node.get("fence") is None and "minsize" not in node.attrib
        if plain and node.text in tuple(_OPENERS):
            stack.append([])
        stack[-1].append(node)
        if plain and node.text in tuple(_CLOSERS) and len(stack) > 1:
            group = Element("mrow")
            group.extend(stack.pop())
            tall = any(part.tag in _TALL for part in group.iter())
            group[0].attrib = group[-1].attrib = {} if tall else {"stretchy": "false"}
            _mark_signs(group)
            stack[-1].append(group)
    return [node for level in stack for node in level]


def _length(nodes: Sequence[Element]) -> int:
    return sum(len(part) for node in nodes for part in node.itertext())


def _pieces(nodes: list[Element], level: int) -> Markup:
    if _length(nodes) <= _SHORT:
        return _math(nodes)
    if level == len(_BREAKS):
        return _inside_brackets(nodes)
    runs: list[list[Element]] = [[]]
    for node in nodes:
        cuts = node.tag == "mo" and node.text in tuple(_BREAKS[level]) and "form" not in node.attrib
        if cuts and node.text != "," and runs[-1]:
            runs.append([])
        runs[-1].append(node)
        if cuts:
            node.set("form", "infix")
            runs += [[]] if node.text == "," else []
    if len(runs) == 1:
        return _pieces(nodes, level + 1)
    return _spans([_pieces(run, level + 1) for run in runs if run])


def _inside_brackets(nodes: list[Element]) -> Markup:
    """As a last resort, open up the longest pair of brackets."""
    longest = max(nodes, key=lambda node: _length([node]))
    bracketed = longest.tag == "mrow" and len(longest) > 2 and longest[0].text in tuple(_OPENERS)
    if not bracketed or _length([longest]) <= _SHORT or longest[0].get("fence"):
        return _math(nodes)
    opener, *inner, closer = longest
    if not opener.attrib:  # Apart from what they enclose, brackets must be told their height.
        opener.attrib = closer.attrib = {"minsize": "2.4em", "stretchy": "true"}
    at = nodes.index(longest)
    return _pieces([*nodes[:at], opener, *inner, closer, *nodes[at + 1 :]], 0)


def _spans(pieces: Sequence[Markup]) -> Markup:
    return Markup().join(Markup("<span>{}</span>").format(piece) for piece in pieces)


def _math(nodes: Sequence[Element]) -> Markup:
    math = Element("math", displaystyle="true")
    math.extend(nodes)
    return Markup(tostring(math, encoding="unicode", short_empty_elements=False))
