"""The dependency graph of the main results, coloured by what the run found."""

from itertools import pairwise

from markupsafe import Markup

from seqalloc.report.audit import MAIN_RESULTS, Audit
from seqalloc.report.layout import Edge, Layout, Spot, components, lay_out
from seqalloc.report.svg import drawing, element

COLUMN, ROW = 168, 78
BOX_WIDTH, BOX_HEIGHT = 154, 46
MARKS = {"proved": "✓", "checked": "○", "refuted": "✗", "assumed": "△", "failed": "!"}


def graphs(audit: Audit) -> list[Markup]:
    """One drawing for each connected part, so that the parts can flow on a narrow screen."""
    main = audit.main_results()
    repairs = [
        (id, found.repair.id)
        for id, found in audit.findings.items()
        if id in main and found.repair.id in main and not found.error
    ]
    edges = [*audit.dependencies(), *repairs]
    layouts = (
        lay_out(part, [edge for edge in edges if edge[0] in part])
        for part in components(main, edges)
    )
    return [_drawn(audit, layout, repairs) for layout in layouts]


def _centre(spot: Spot) -> tuple[float, float]:
    return spot[0] * COLUMN, spot[1] * ROW + BOX_HEIGHT / 2 + 2


def _drawn(audit: Audit, layout: Layout, repairs: list[Edge]) -> Markup:
    return drawing(
        "Dependencies of " + ", ".join(MAIN_RESULTS[id][0] for id in layout.nodes),
        layout.width * COLUMN,
        (layout.layers - 1) * ROW + BOX_HEIGHT + 4,
        *(_edge(edge, route, edge in repairs) for edge, route in layout.routes.items()),
        *(_node(audit, id, spot) for id, spot in layout.nodes.items()),
        kind="graph",
    )


def _edge(edge: Edge, route: list[Spot], is_repair: bool) -> Markup:
    """A curve from the top of the lower box to the foot of the upper one."""
    points = [list(_centre(spot)) for spot in route]
    # Each end leans towards the other, so that the edges of one box do not coincide.
    for end, other in ((points[0], points[1]), (points[-1], points[-2])):
        end[0] += max(-0.42, min(0.42, (other[0] - end[0]) / COLUMN / 4.5)) * BOX_WIDTH
    half, path = BOX_HEIGHT / 2, ""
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


def _node(audit: Audit, id: str, spot: Spot) -> Markup:
    (x, y), (name, subject), status = _centre(spot), MAIN_RESULTS[id], audit.status(id)
    assumes = [other for other in audit.results[id].assumes if other != id]
    if any(found.repair.id == id for found in audit.weighty_errata()):
        subject = "as corrected"
    corner = {"x": x - BOX_WIDTH / 2, "y": y - BOX_HEIGHT / 2}
    basis = f", assuming {', '.join(assumes)}" if assumes else ""
    return element(
        "a",
        element("title", f"{name}: {status}{basis}"),
        element("rect", **corner, width=BOX_WIDTH, height=BOX_HEIGHT, rx=4),
        element("text", f"{MARKS[status]} {name}", x=x, y=y - 3, class_="name"),
        element("text", subject, x=x, y=y + 14, class_="subject"),
        href=f"#{id}",
        class_="node conditional" if assumes else "node",
        data_status=status,
    )
