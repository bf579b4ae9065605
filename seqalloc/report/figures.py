"""The paper's three figures, drawn from the engine. Floats only place what is already exact."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor

from markupsafe import Markup

from engine.deviations import Point, points
from engine.hull import hull_vertices
from engine.policies import write_policy
from engine.welfare.recursions import expected_utilities
from seqalloc.report.svg import drawing, element

TREE_DEPTH, SMALL_DEPTH, LEVEL = 5, 4, 10
_TREE_WIDTH, _TREE_ROW = 960, 76
_PLOT, _MARGIN = 400, 40


def welfare(policy: Sequence[int]) -> Fraction:
    return sum(expected_utilities(policy, range(len(policy), 0, -1), 2), Fraction(0))


def _signed(value: Fraction | int) -> str:
    return str(value).replace("-", "−")


def _rounded(value: Fraction) -> str:
    whole, hundredths = divmod(floor(value * 100 + Fraction(1, 2)), 100)
    return f"{whole}.{hundredths:02}".rstrip("0").rstrip(".")


def _level(k: int) -> list[Point]:
    """A_k from left to right: a step that follows goes left, and one that deviates right."""

    def steps(point: Point) -> list[bool]:
        return [point.policy[i] == point.policy[i - 1] for i in range(k - 1, 0, -1)]

    return sorted(points(k), key=steps)


def _tree(label: str, depth: int, caption: Callable[[Point], str], letters: bool) -> Markup:
    edges, nodes = [], []
    for k in range(1, depth + 1):
        level = _level(k)
        best = max(welfare(point.policy) for point in level)
        slot, y = _TREE_WIDTH / len(level), (k - 1) * _TREE_ROW + 22.0
        width = _TREE_WIDTH / 2 ** (depth - 1) - 6
        for index, point in enumerate(level):
            x, deviates = (index + 0.5) * slot, index % 2
            if k > 1:
                parent = x + (-slot if deviates else slot) / 2
                ends = {"x1": parent, "y1": y - _TREE_ROW + 20, "x2": x, "y2": y - 20}
                edges.append(element("line", **ends, class_="deviate" if deviates else "follow"))
                if letters:
                    name = Markup("{}{}").format(
                        "fg"[deviates], element("tspan", str(k - 1), dy=4, class_="index")
                    )
                    across = (x + parent) / 2 + (20 if deviates else -20)
                    edges.append(element("text", name, x=across, y=y - 44, class_="letter"))
            policy, value = write_policy(point.policy), welfare(point.policy)
            node = element(
                "g",
                element("title", f"{policy}: expected welfare {value}"),
                element("rect", x=x - width / 2, y=y - 20, width=width, height=40, rx=4),
                element("text", policy, x=x, y=y - 3, class_="name"),
                element("text", caption(point), x=x, y=y + 13, class_="value"),
                class_="policy best" if value == best else "policy",
            )
            nodes.append(node)
    return drawing(label, _TREE_WIDTH, (depth - 1) * _TREE_ROW + 44, *edges, *nodes, kind="tree")


def policy_tree() -> Markup:
    return _tree("The policy tree", TREE_DEPTH, lambda z: _rounded(welfare(z.policy)), False)


def small_sets() -> Markup:
    return _tree(
        "The first sets A", SMALL_DEPTH, lambda z: f"({_signed(z.a)}, {_signed(z.b)})", True
    )


@dataclass(frozen=True)
class _Window:
    """The part of the plane that a plot shows."""

    left: int
    right: int
    bottom: int
    top: int
    tick: int

    def x(self, a: Fraction | int) -> float:
        return _MARGIN + float(a - self.left) / (self.right - self.left) * _PLOT

    def y(self, b: Fraction | int) -> float:
        return 10 + float(self.top - b) / (self.top - self.bottom) * _PLOT

    def holds(self, point: Point) -> bool:
        return self.left <= point.a <= self.right and self.bottom <= point.b <= self.top

    def box(self, other: "_Window") -> dict[str, float]:
        x, y = self.x(other.left), self.y(other.top)
        return {
            "x": x,
            "y": y,
            "width": self.x(other.right) - x,
            "height": self.y(other.bottom) - y,
        }


_ZOOM = _Window(-4, 4, -4, 4, 2)


def _axes(window: _Window) -> Iterator[Markup]:
    for a in range(window.left, window.right + 1, window.tick):
        x, kind = window.x(a), "grid" if a else "axis"
        yield element("line", x1=x, x2=x, y1=10, y2=10 + _PLOT, class_=kind)
        yield element("text", _signed(a), x=x, y=_PLOT + 28)
    for b in range(window.bottom, window.top + 1, window.tick):
        y, kind = window.y(b), "grid" if b else "axis"
        yield element("line", x1=_MARGIN, x2=_MARGIN + _PLOT, y1=y, y2=y, class_=kind)
        yield element("text", _signed(b), x=_MARGIN - 6, y=y + 4, class_="ordinate")
    yield element("text", "a", x=_MARGIN + _PLOT // 2, y=_PLOT + 46, class_="letter")
    yield element("text", "b", x=6, y=_PLOT // 2 - 12, class_="letter")


def _marker(window: _Window, point: Point, radius: float) -> Markup:
    x, y = window.x(point.a), window.y(point.b)
    name = element("title", f"{write_policy(point.policy)}: ({point.a}, {point.b})")
    if point.policy[0] != point.policy[1]:
        return element("circle", name, cx=x, cy=y, r=radius, class_="point follow")
    side = 1.7 * radius
    corner = {"x": x - side / 2, "y": y - side / 2}
    return element("rect", name, **corner, width=side, height=side, class_="point deviate")


def _plot(name: str, label: str, window: _Window, radius: float) -> Markup:
    far = 10 * (window.right - window.left)
    hull = " ".join(f"{window.x(z.a):.1f},{window.y(z.b):.1f}" for z in hull_vertices(LEVEL))
    corners = ((-far, far), (far, far), (far, -far))
    beyond = " ".join(f"{window.x(a):.1f},{window.y(b):.1f}" for a, b in corners)
    shapes = (
        element("polygon", points=beyond, class_="beyond"),
        element("polygon", points=hull, class_="hull"),
    )
    return drawing(
        label,
        _PLOT + _MARGIN + 14,
        _PLOT + 54,
        element("clipPath", element("rect", **window.box(window)), id=f"clip:{name}"),
        *_axes(window),
        element("g", *shapes, clip_path=f"url(#clip:{name})"),
        element("rect", **window.box(_ZOOM), class_="frame"),
        *(_marker(window, point, radius) for point in points(LEVEL) if window.holds(point)),
        element("text", "a + b > 0", x=_PLOT - 10, y=36, class_="letter"),
        kind="plot",
    )


def large_set() -> tuple[Markup, Markup]:
    """A_10 with its hull, and the part near the origin."""
    hull = hull_vertices(LEVEL)
    a, b = [vertex.a / 10 for vertex in hull], [vertex.b / 10 for vertex in hull]
    left, right, bottom, top = floor(min(a)), ceil(max(a)), floor(min(b)), ceil(max(b))
    whole = _Window(10 * left, 10 * right, 10 * bottom, 10 * top, tick=10)
    return (
        _plot("whole", f"The set A{LEVEL}", whole, 2.0),
        _plot("zoom", f"The set A{LEVEL} near the origin", _ZOOM, 3.2),
    )


def large_set_facts() -> dict[str, object]:
    level = points(LEVEL)
    top = max(point.a + point.b for point in level)
    return {
        "policies": len(level),
        "vertices": len(hull_vertices(LEVEL)),
        "top": _signed(top),
        "best": [write_policy(point.policy) for point in level if point.a + point.b == top],
    }
