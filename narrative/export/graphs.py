"""Writes a graph as SVG, DOT, Mermaid or GraphML. Labels stay text in each."""

import re
from html import escape
from itertools import pairwise
from typing import Any

import networkx as nx

from narrative.errors import shorten

# A networkx graph. Each node has a `label`, and a `role` from `_FILLS`.
Graph = Any
_FILLS = {
    "start": "#d7ebff",
    "end": "#d5f2d9",
    "dead": "#ffd9d6",
    "more": "#ececec",
    "plain": "#fff",
}
_LEGEND = {"start": "start", "end": "ending", "dead": "dead", "more": "not followed"}
_CHARACTER, _LINE, _GAP, _ROW = 7, 15, 22, 105


def _clean(text: str) -> str:
    return "".join(char if char.isprintable() or char == "\n" else " " for char in text)


def as_dot(graph: Graph, title: str) -> str:
    def quoted(text: str) -> str:
        return '"' + re.sub(r'["\\]', r"\\\g<0>", _clean(text)).replace("\n", "\\n") + '"'

    lines = [f"label={quoted(title)}", 'node [shape=box style="rounded,filled"]']
    for name, data in graph.nodes(data=True):
        lines.append(f'{name} [label={quoted(data["label"])} fillcolor="{_FILLS[data["role"]]}"]')
    lines += [f"{a} -> {b} [label={quoted(label)}]" for a, b, label in graph.edges(data="label")]
    return "digraph {\n  " + "\n  ".join(lines) + "\n}"


def as_mermaid(graph: Graph, title: str) -> str:
    def quoted(text: str) -> str:
        safe = re.sub(r"[^\w \n.,:()-]", lambda char: f"#{ord(char[0])};", _clean(text))
        return '"' + safe.replace("\n", "<br>") + '"'

    lines = [f"%% {' '.join(title.split())}"]
    lines += [
        f"{n}[{quoted(data['label'])}]:::is_{data['role']}" for n, data in graph.nodes(data=True)
    ]
    for first, second, label in graph.edges(data="label"):
        lines.append(f"{first} -->{f'|{quoted(label)}|' if label else ''} {second}")
    lines += [f"classDef is_{role} fill:{fill}" for role, fill in _FILLS.items()]
    return "flowchart TD\n  " + "\n  ".join(lines)


def as_graphml(graph: Graph, title: str) -> str:
    graph.graph["title"] = _clean(title)
    return "\n".join(nx.generate_graphml(graph))


def _rows(graph: Graph) -> dict[Any, int]:
    """Each node goes below all that lead to it, leaving out the edges that lead back."""
    starts = [name for name, role in graph.nodes(data="role") if role == "start"]
    order = [node for layer in nx.bfs_layers(graph, starts) for node in layer] if starts else []
    place = {node: at for at, node in enumerate(dict.fromkeys([*order, *graph]))}
    forward = nx.DiGraph()
    forward.add_nodes_from(place)
    parts = {
        node: at for at, part in enumerate(nx.strongly_connected_components(graph)) for node in part
    }
    forward.add_edges_from(
        (a, b) for a, b in graph.edges() if parts[a] != parts[b] or place[a] < place[b]
    )
    return {
        node: row for row, nodes in enumerate(nx.topological_generations(forward)) for node in nodes
    }


def _layout(
    graph: Graph, widths: dict[Any, float]
) -> tuple[dict[Any, tuple[float, float]], dict[Any, list[Any]]]:
    """Positions, and each edge's route. An edge gets a waypoint in every row that it crosses."""
    rows, routes, layered = _rows(graph), {}, nx.Graph()
    layered.add_nodes_from(graph)
    for first, second in dict.fromkeys(graph.edges()):
        step = 1 if rows[second] > rows[first] else -1
        waypoints = [(first, second, row) for row in range(rows[first] + step, rows[second], step)]
        rows |= {point: point[2] for point in waypoints}
        routes[first, second] = [first, *waypoints, second]
        nx.add_path(layered, routes[first, second])
    layers = [[n for n in rows if rows[n] == row] for row in range(max(rows.values()) + 1)]
    across: dict[Any, float] = {}
    for sweep in range(13):  # Moving each node towards its neighbours untangles the edges.
        for layer in layers[:: -1 if sweep % 2 else 1]:
            pull = {}
            for node in layer:
                near = [across[other] for other in layered[node] if other in across]
                pull[node] = sum(near) / len(near) if near else 0
            layer.sort(key=pull.__getitem__)
            edge = -float("inf")
            for node in layer:
                half = widths.get(node, -_GAP / 2) / 2
                across[node] = max(pull[node], edge + _GAP + half)
                edge = across[node] + half
            drift = sum(across[node] - pull[node] for node in layer) / len(layer)
            across |= {node: across[node] - drift for node in layer}
    left = min(across[node] - widths.get(node, 0) / 2 for node in across) - 30
    return {node: (across[node] - left, 100 + rows[node] * _ROW) for node in across}, routes


def as_svg(graph: Graph, title: str) -> str:
    labels = {
        n: [shorten(x, 32) for x in _clean(text).split("\n")]
        for n, text in graph.nodes(data="label")
    }
    widths: dict[Any, float] = {
        n: max(map(len, lines)) * _CHARACTER + 20 for n, lines in labels.items()
    }
    halves = {node: len(lines) * _LINE / 2 + 7 for node, lines in labels.items()}
    captions: dict[Any, dict[str, None]] = {}
    for first, second, label in graph.edges(data="label"):
        captions.setdefault((first, second), {})[label] = None
    # Each node has room for the captions above it.
    words = {pair: shorten(_clean(", ".join(filter(None, c))), 28) for pair, c in captions.items()}
    room = dict(widths)
    for (first, second), caption in words.items():
        room[second] = max(room[second], len(caption) * _CHARACTER * (first != second))
    points, routes = _layout(graph, room)
    edges, texts = [], []
    for (first, second), route in routes.items():
        line = [points[node] for node in route]
        if first == second:
            x, y = line[0][0] + widths[first] / 2, line[0][1]
            path, spot = f"M{x:.0f},{y - 6} c24,-12 24,24 0,12", (x + 20, y + 24)
        else:
            down = 1 if line[-1][1] > line[0][1] else -1
            aside = 0 if down > 0 else 14  # An edge that leads back runs beside the one down.
            line[0] = line[0][0] + aside, line[0][1] + down * halves[first]
            line[-1] = line[-1][0] + aside, line[-1][1] - down * halves[second]
            path = f"M{line[0][0]:.0f},{line[0][1]:.0f}" + "".join(
                f" C{x:.0f},{(y + v) / 2:.0f} {u:.0f},{(y + v) / 2:.0f} {u:.0f},{v:.0f}"
                for (x, y), (u, v) in pairwise(line)
            )
            spot = (line[0][0] + 3 * line[1][0]) / 4, (line[0][1] + line[1][1]) / 2 + 10 * down
        edges.append(f'<path d="{path}"/>')
        if caption := words[first, second]:
            texts.append(
                f'<text class="edge" x="{spot[0]:.0f}" y="{spot[1]:.0f}">{escape(caption)}</text>'
            )
    boxes = [
        _box(*points[node], widths[node], halves[node], labels[node], role)
        for node, role in graph.nodes(data="role")
    ]
    roles = {role for _, role in graph.nodes(data="role")}
    for at, role in enumerate(role for role in _LEGEND if role in roles):
        boxes.append(_box(70 + at * 110, 48, 100, 10, [_LEGEND[role]], role))
    width = max(500, len(title) * 8, *(x + room.get(n, 0) / 2 + 60 for n, (x, _) in points.items()))
    start = min(points.values(), key=lambda point: point[1])[0]  # For a viewer to scroll to.
    height = max(y for _, y in points.values()) + 60
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="sans-serif" font-size="12" '
            f'text-anchor="middle" data-start="{start:.0f}">',
            "<style>.edge{font-size:10px;fill:#345;stroke:#fff;stroke-width:3;paint-order:stroke}"
            "</style>",
            '<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" '
            'orient="auto"><path d="M0,0 8,4 0,8z" fill="#678"/></marker>',
            '<rect width="100%" height="100%" fill="#fff"/>',
            f'<text x="20" y="24" font-size="14" text-anchor="start">{escape(_clean(title))}'
            "</text>",
            '<g fill="none" stroke="#9ab" marker-end="url(#tip)">',
            *edges,
            "</g>",
            *boxes,
            *texts,
            "</svg>",
        ]
    )


def _box(x: float, y: float, width: float, half: float, lines: list[str], role: str) -> str:
    top = y - len(lines) * _LINE / 2 + 11
    return (
        f'<rect x="{x - width / 2:.0f}" y="{y - half:.0f}" width="{width:.0f}" '
        f'height="{2 * half:.0f}" rx="6" fill="{_FILLS[role]}" stroke="#567"/>'
    ) + "".join(
        f'<text x="{x:.0f}" y="{top + at * _LINE:.0f}">{escape(line)}</text>'
        for at, line in enumerate(lines)
    )


FORMATS = {"svg": as_svg, "dot": as_dot, "mermaid": as_mermaid, "graphml": as_graphml}
