"""Positions for the nodes of a small acyclic graph, in layers, with few crossing edges."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import combinations, pairwise
from random import Random
from statistics import fmean

Edge = tuple[str, str]  # (lower, upper)
Spot = tuple[float, int]  # across, and the layer from the top
_Layers = list[list[Hashable]]
_Links = list[tuple[Hashable, Hashable]]

_BEND_WIDTH = 0.2  # of an edge that passes through a layer, where a node's is 1
_WIDEST = 6  # nodes in a row that fit the page
_LAYERINGS, _ORDERINGS, _MOVES, _SWEEPS = 24, 10, 60, 20


@dataclass(frozen=True)
class Layout:
    nodes: dict[str, Spot]
    routes: dict[Edge, list[Spot]]  # from the lower node to the upper, one spot for each layer
    width: float
    layers: int


def components(nodes: Sequence[str], edges: Sequence[Edge]) -> list[list[str]]:
    """The connected parts, largest first."""
    part = {node: {node} for node in nodes}
    for a, b in edges:
        part.update(dict.fromkeys(joined := part[a] | part[b], joined))
    parts = {tuple(other for other in nodes if other in part[node]): None for node in nodes}
    return sorted(map(list, parts), key=len, reverse=True)


def lay_out(nodes: Sequence[str], edges: Sequence[Edge]) -> Layout:
    """The tidiest of several seeded attempts."""
    rng = Random(0)
    layerings = [_depths(nodes, edges, rng) for _ in range(_LAYERINGS)]
    attempts = (_attempt(depth, edges, rng) for depth in layerings for _ in range(_ORDERINGS))
    return min(attempts, key=lambda attempt: attempt[0])[1]


def _attempt(depth: dict[str, int], edges: Sequence[Edge], rng: Random) -> tuple[float, Layout]:
    layers: _Layers = [[n for n in depth if depth[n] == d] for d in range(max(depth.values()) + 1)]
    paths: dict[Edge, list[Hashable]] = {}
    for lower, upper in edges:
        bends = [(lower, upper, d) for d in range(depth[lower] - 1, depth[upper], -1)]
        paths[lower, upper] = [lower, *bends, upper]
        for bend in bends:
            layers[bend[2]].append(bend)
    links = [link for path in paths.values() for link in pairwise(path)]
    layers = _untangled([rng.sample(row, len(row)) for row in layers], links)
    across = _placed(layers, links)
    left = min(x - _width(item) / 2 for item, x in across.items())
    spots = {item: (across[item] - left, d) for d, row in enumerate(layers) for item in row}
    width = max(x + _width(item) / 2 for item, (x, _) in spots.items())
    routes = {edge: [spots[item] for item in path] for edge, path in paths.items()}
    slant = sum((across[a] - across[b]) ** 2 for a, b in links)
    untidiness = (
        8 * _crossings(layers, links) + slant + len(links) + 10 * max(width, _WIDEST) + len(layers)
    )
    return untidiness, Layout({node: spots[node] for node in depth}, routes, width, len(layers))


def _width(item: Hashable) -> float:
    return 1 if isinstance(item, str) else _BEND_WIDTH


def _depths(nodes: Sequence[str], edges: Sequence[Edge], rng: Random) -> dict[str, int]:
    """Layers with short edges and no crowded row, found by moving nodes at random."""
    used = {node: [lower for lower, upper in edges if upper == node] for node in nodes}
    order, depth = list(TopologicalSorter(used).static_order()), dict.fromkeys(nodes, 0)
    upwards = sorted(edges, key=lambda edge: order.index(edge[0]))

    def moved(node: str, step: int) -> dict[str, int]:
        new = {**depth, node: depth[node] + step}
        for lower, upper in upwards if step < 0 else reversed(upwards):
            if new[lower] <= new[upper]:  # The move pushes its neighbours ahead of it.
                new |= {upper: new[lower] - 1} if step < 0 else {lower: new[upper] + 1}
        return new

    def cost(depth: dict[str, int]) -> int:
        crowding = sum(max(0, size - _WIDEST) for size in Counter(depth.values()).values())
        return sum(depth[lower] - depth[upper] for lower, upper in edges) + crowding

    depth = moved(nodes[0], -1)
    for left in reversed(range(_MOVES * len(nodes))):
        new = moved(rng.choice(nodes), rng.choice((-1, 1)))
        if cost(new) <= cost(depth) + (left > 20 * len(nodes) and rng.randrange(40) == 0):
            depth = new
    levels = sorted(set(depth.values()))
    return {node: levels.index(depth[node]) for node in nodes}


def _crossings(layers: _Layers, links: _Links) -> int:
    at = {item: (d, i) for d, row in enumerate(layers) for i, item in enumerate(row)}
    return sum(
        at[a][0] == at[c][0] and (at[a][1] - at[c][1]) * (at[b][1] - at[d][1]) < 0
        for (a, b), (c, d) in combinations(links, 2)
    )


def _untangled(layers: _Layers, links: _Links) -> _Layers:
    """Sort each layer by the mean place of its neighbours, sweeping down and then up."""
    for step in (1, -1, 1, -1):
        for fixed, row in pairwise(layers[::step]):
            place = {item: (i + 0.5) / len(fixed) for i, item in enumerate(fixed)}
            keys = {
                item: fmean(
                    [place[n] for n in _neighbours(item, links) if n in place]
                    or [(i + 0.5) / len(row)]
                )
                for i, item in enumerate(row)
            }
            row.sort(key=keys.__getitem__)
    return layers


def _neighbours(item: Hashable, links: _Links) -> list[Hashable]:
    return [b if a == item else a for a, b in links if item in (a, b)]


def _placed(layers: _Layers, links: _Links) -> dict[Hashable, float]:
    """Each item as near to its neighbours as its layer allows."""
    across = {item: float(i) for row in layers for i, item in enumerate(row)}
    near = {item: _neighbours(item, links) or [item] for item in across}
    for _ in range(_SWEEPS):
        for row in (*layers, *reversed(layers)):
            wishes = [fmean(across[other] for other in near[item]) for item in row]
            across.update(zip(row, _spread(row, wishes), strict=True))
    return across


def _spread(row: Sequence[Hashable], wishes: Sequence[float]) -> list[float]:
    """The places nearest to the wishes at which no two items overlap (pool adjacent violators)."""
    offsets = [0.0]
    for a, b in pairwise(row):
        offsets.append(offsets[-1] + (_width(a) + _width(b)) / 2)
    pools: list[list[float]] = []
    for wish, offset in zip(wishes, offsets, strict=False):
        pools.append([wish - offset])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    shifts = [fmean(pool) for pool in pools for _ in pool]
    return [shift + offset for shift, offset in zip(shifts, offsets, strict=False)]
