"""Displays of our own, in the ways that people type them."""

import pytest

from seqalloc.compare.chains import links_of
from seqalloc.compare.formulas import difference
from seqalloc.compare.grammar import from_latex
from seqalloc.compare.source import Place, outline
from seqalloc.compare.writing import to_latex


def read(latex):
    links = [link for display in outline(latex).displays for link in links_of(display)]
    return [link.relation.latex if link.relation else link.reason for link in links]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (r"\overline\gamma_k", r"\overline{\gamma_{k}}"),
        (r"k\bar\gamma_k/(k+1)", r"\dfrac{k}{1+k}\cdot\bar{\gamma}_k"),
        (r"\frac13\sum_{j=1}^m j^2 - x", r"-x + \frac{\sum\limits^{m}_{j=1} j^{2}}{3}"),
        (r"\left[x+y\right]z", r"z \Bigl(y+x\Bigr)"),
        (r"F_{km}(x,y)", r"F_{k,m}\left(x,\,y\right)"),
        (r"x''", r"x^{\prime\prime}"),
        (r"\pi^*_p", r"\pi_p^{\ast}"),
        (r"2{a+b}", r"2a+b"),
        (r"(k+1)+2i", r"k+2i+1"),
    ],
)
def test_these_are_the_same(one, other):
    assert from_latex(one).shape == from_latex(other).shape


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("2(k+1)", "2k+2"),
        ("k-k", "0"),
        (r"\frac{2}{4}", r"\frac12"),
        ("x-(y+z)", "x-y+z"),
        (r"\sum_{j=1}^m j+1", r"\sum_{j=1}^m (j+1)"),
        (r"k\sum_{j=1}^m j", r"\sum_{j=1}^m jk"),
        (r"\gamma_k+1", r"\gamma_{k+1}"),
        (r"\gamma_12", r"\gamma_{12}"),
        ("F_{km}", "F_{mk}"),
        ("g(q)a(p)", "g(p)a(q)"),
        ("(x,y)", "(y,x)"),
        (r"\{x,y\}", r"\{(x,y)\}"),
        ("a/(b/c)", "a/b/c"),
        ("(-1)^k", "-1^k"),
        (r"\lfloor m/2\rfloor", r"\lceil m/2\rceil"),
    ],
)
def test_these_are_not(one, other):
    assert from_latex(one).shape != from_latex(other).shape


@pytest.mark.parametrize(
    ("one", "other", "parts"),
    [
        (r"x + \frac{k+2m-1}{k+j} y", r"x + \frac{k+2m+1}{k+j} y", ["k + 2 m - 1", "k + 2 m + 1"]),
        (r"x + y + \frac{k-\bar\gamma_k}{3}", r"\frac{k-\gamma_k}{3} + y + x",
         [r"\bar{\gamma}_{k}", r"\gamma_{k}"]),
        (r"\frac{m^2}{6k} + \frac{x+y}{k}", r"-\frac{m^2}{6k} + \frac{x+y}{k}",
         [r"\frac{m^{2}}{6 k}", r"-\frac{m^{2}}{6 k}"]),
        (r"\frac{x+y}{k} + \frac{m}{k+1} x", r"\frac{x+y}{k}", [r"\frac{m}{k + 1} x", ""]),
    ],
)  # fmt: skip
def test_the_smallest_difference(one, other, parts):
    assert [to_latex(*side) for side in difference(from_latex(one), from_latex(other))] == parts


@pytest.mark.parametrize(
    ("latex", "links"),
    [
        (r"\begin{align*} x &= 1 + \\ & y \\ &< 2. \end{align*}", ["x = 1 + y", "1 + y < 2"]),
        (r"\begin{align} x &= 1 \\[2pt] y &= 2 \\ \end{align}", ["x = 1", "y = 2"]),
        (r"\begin{multline*} x = 2 \\ (y + 1) \le 3 \end{multline*}",
         ["x = 2 (y + 1)", r"2 (y + 1) \le 3"]),
        (r"$$x = 1,\ k > 2, \qquad y = 3 \quad (i = 1, \dots, n)$$",
         [r"x = 1 \quad (k > 2)", r"y = 3 \quad (i = 1, \ldots, n)"]),
        (r"\[x = \begin{cases} 1 + \\ y, & \text{if $k$ is odd;} \\ "
         r"2 & \text{if } k = 4. \end{cases}\]",
         [r"x = 1 + y \quad (k \text{ is odd})", r"x = 2 \quad (k = 4)"]),
        (r"\newcommand{\gb}[1][k]{\bar\gamma_{#1}} \def\half{\frac12} \[\gb[3] = \half \ge \gb\]",
         [r"\bar{\gamma}_{3} = \frac{1}{2}", r"\frac{1}{2} \ge \bar{\gamma}_{k}"]),
        ("% \\[x = 1\\]\n\\iffalse \\[x = 2\\] \\fi 5\\% $a$$b$ \\[x = 3\\]", ["x = 3"]),
        (r"\begin{comment} \[x = 1\] { \end{comment} \end{document} \[x = 2\] }", []),
        (r"\[\int x = 1 < 2\]", [r"the grammar has no place for \int in line 1", "1 < 2"]),
        (r"\[x = 1 +\]", ["a formula breaks off after +"]),
    ],
)  # fmt: skip
def test_a_display_splits_into_links(latex, links):
    assert read(latex) == links


def test_a_display_knows_its_headings_and_a_link_its_line():
    (display,) = outline(
        r"""\section{One} \section*{Thanks} \appendix \section{Two} \subsection{Three}
        \begin{lemma} \end{lemma} \begin{proof} \begin{description} \item[Case 1.] \item[Case 2.]
        \begin{description} \item[Odd $k$.] \[ x % one
        = y
        = z \] \end{description} \end{description} \end{proof}"""
    ).displays
    assert display.place == Place("Appendix A.1", ("case2", "oddk"), "proof of Lemma 1")
    assert [link.line for link in links_of(display)] == [4, 5]
