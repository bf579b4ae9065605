"""The dependency graph of the main results, coloured by what the run found."""

from dataclasses import dataclass
from itertools import pairwise

from markupsafe import Markup

from seqalloc.report.audit import AS_CORRECTED, MAIN_RESULTS, Audit
from seqalloc.report.layout import Edge, Layout, Spot, components, lay_out
from seqalloc.report.svg import drawing, element

MARKS = {"proved": "✓", "checked": "○", "refuted": "✗", "assumed": "△", "failed": "!"}
_LEADING = (
    "theorem-1",
    "round-robin",
    "round-robin-with-leftovers",
    "diminishing-returns",
    "round-robin-unique",
    "bound-by-majorant",
    "round-robin-guarantee",
    "round-robin-plackett-luce",
)


@dataclass(frozen=True)
class _Scale:
    column: int
    row: int
    box_width: int
    box_height: int
    brief: bool

    def centre(self, spot: Spot) -> tuple[float, float]:
        return spot[0] * self.column, spot[1] * self.row + self.box_height / 2 + 2


_SCREENS = {"wide": _Scale(170, 88, 158, 46, False), "narrow": _Scale(62, 64, 58, 36, True)}


def graphs(audit: Audit) -> dict[str, list[Markup]]:
    """For each kind of screen, one drawing for each connected part."""
    main = audit.main_results()
    repairs = [
        (id, found.repair.id)
        for id, found in audit.false_lines.items()
        if id in main and found.repair.id in main and not found.error
    ]
    edges = [*audit.dependencies(), *repairs]
    layouts = [
        lay_out(part, [edge for edge in edges if edge[0] in part])
        for part in components(main, edges)
    ]
    return {
        screen: [_drawn(audit, layout, repairs, scale) for layout in layouts]
        for screen, scale in _SCREENS.items()
    }


def _drawn(audit: Audit, layout: Layout, repairs: list[Edge], scale: _Scale) -> Markup:
    return drawing(
        "Dependencies of " + ", ".join(MAIN_RESULTS[id].name for id in layout.nodes),
        layout.width * scale.column,
        (layout.layers - 1) * scale.row + scale.box_height + 4,
        *(_edge(edge, route, edge in repairs, scale) for edge, route in layout.routes.items()),
        *(_node(audit, id, spot, scale) for id, spot in layout.nodes.items()),
        kind="graph",
    )


def _edge(edge: Edge, route: list[Spot], is_repair: bool, scale: _Scale) -> Markup:
    """A curve from the top of the lower box to the foot of the upper one."""
    points = [list(scale.centre(spot)) for spot in route]
    # Each end leans towards the other, so that the edges of one box do not coincide.
    for end, lean in ((0, route[1][0] - route[0][0]), (-1, route[-2][0] - route[-1][0])):
        points[end][0] += max(-0.42, min(0.42, lean / 4.5)) * scale.box_width
    half, path = scale.box_height / 2, ""
    for (x0, y0), (x1, y1) in pairwise(points):
        start, stop = y0 - half, y1 + half + 5
        middle = (start + stop) / 2
        path += f"{'L' if path else 'M'}{x0:.1f} {start} C{x0:.1f} {middle} {x1:.1f} {middle} "
        path += f"{x1:.1f} {stop} "
    x, y = points[-1]
    return element(
        "g",
        element("path", d=path.strip()),
        element("path", d=f"M{x:.1f} {y + half} l-3.5 7 h7 z", class_="head"),
        class_="edge repair" if is_repair else "edge",
        data_from=edge[0],
        data_to=edge[1],
    )


def _node(audit: Audit, id: str, spot: Spot, scale: _Scale) -> Markup:
    (x, y), label, status = scale.centre(spot), MAIN_RESULTS[id], audit.status(id)
    assumes = [other for other in audit.results[id].assumes if other != id]
    basis = f", assuming {', '.join(assumes)}" if assumes else ""
    corrected = id in AS_CORRECTED
    if scale.brief:
        name, subject = label.short, "repaired" if corrected and status == "proved" else status
    else:
        name, subject = (
            f"{MARKS[status]} {label.name}",
            "as corrected" if corrected else label.subject,
        )
    leading = id in _LEADING and status == "proved"
    width, height = scale.box_width, scale.box_height
    return element(
        "a",
        element("title", f"{label.name}: {status}{basis}"),
        element("rect", x=x - width / 2, y=y - height / 2, width=width, height=height, rx=4),
        element("text", name, x=x, y=y - 3, class_="name"),
        element("text", subject, x=x, y=y + 0.3 * height, class_="subject"),
        href=f"#{id}",
        class_="node conditional" if assumes else "node leading" if leading else "node",
        data_status=status,
    )
