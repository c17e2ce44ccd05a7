"""Other people's ways to save a graph, for graphs.py.

A writer gets a graph, a path without its extension and a random source. It returns the file and the
graph that the file holds, or None if its form cannot hold such names.
"""

import itertools
import json

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd

HEADINGS = [
    ("source", "target"),
    ("exam", "clashes_with"),
    ("Node A", "Node B"),
    ("u", "v"),
    ("Sender", "Empfänger"),
    (0, 1),
]


def has_numbers(graph):
    return all(isinstance(vertex, int) for vertex in graph)


def has_spaces(graph):
    return any(isinstance(vertex, str) and " " in vertex for vertex in graph)


def without_isolated(graph):
    return graph.edge_subgraph(graph.edges)


def numbered(graph):
    return nx.convert_node_labels_to_integers(graph)


def save(frame, stem, kind, **options):
    if kind == "xlsx":
        frame.to_excel(path := stem.with_suffix(".xlsx"), **options)
    else:
        separator = {"csv": ",", "tsv": "\t", "semicolons": ";"}[kind]
        frame.to_csv(path := stem.with_suffix(".csv"), sep=separator, **options)
    return path


def lists(write, holds_isolated, **options):
    def writer(graph, stem, rng):
        delimiter = rng.choice(
            ["\t", ",", ";"] + ([] if has_spaces(graph) else [" "] * 3)
        )
        write(graph, path := stem.with_suffix(".txt"), delimiter=delimiter, **options)
        return path, graph if holds_isolated else without_isolated(graph)

    return writer


def marked(write, keeps_names=True, **options):
    def writer(graph, stem, _):
        graph = nx.relabel_nodes(graph, str) if keeps_names else numbered(graph)
        write(graph, path := stem.with_suffix(".txt"), **options)
        return path, graph

    return writer


def as_json(convert, **options):
    def writer(graph, stem, rng):
        path = stem.with_suffix(".json")
        path.write_text(
            json.dumps(convert(graph, **options), indent=rng.choice([None, 2]))
        )
        return path, graph

    return writer


def node_link(graph, key):
    data = nx.node_link_data(graph)
    data[key] = data.pop("links" if "links" in data else "edges")
    return data


def cytoscape(graph):
    return nx.cytoscape_data(nx.relabel_nodes(graph, str))


def edge_table(kind, index, header):
    def writer(graph, stem, rng):
        headings = rng.choice(HEADINGS)
        if header and not index and headings == (0, 1) and has_numbers(graph):
            return None  # Byte for byte, it is a list that starts with the edge from 0 to 1.
        rows = list(graph.edges(data="weight"))
        if holds_isolated := header and rng.random() < 0.3:
            rows += [(vertex, None, None) for vertex in nx.isolates(graph)]
        frame = pd.DataFrame(rows, columns=[*headings, "weight"])
        if not nx.is_weighted(graph):
            frame = frame.drop(columns="weight")
        path = save(frame, stem, kind, index=index, header=header)
        return path, graph if holds_isolated else without_isolated(graph)

    return writer


def matrix_of(graph, rng):
    names = [vertex if isinstance(vertex, int) else str(vertex) for vertex in graph]
    entries = nx.to_numpy_array(graph)
    if not nx.is_weighted(graph):
        entries = entries.astype(rng.choice([int, float, bool]))
    return pd.DataFrame(entries, index=names, columns=names)


def matrix_table(kind, index, header):
    def writer(graph, stem, rng):
        path = save(matrix_of(graph, rng), stem, kind, index=index, header=header)
        return path, graph if index or header else numbered(graph)

    return writer


def melted_matrix(graph, stem, rng):
    frame = matrix_of(graph, rng).reset_index().melt("index")
    return save(
        frame, stem, rng.choice(["csv", "xlsx"]), index=rng.random() < 0.5
    ), graph


def enrolments(graph, stem, rng):
    groups = list(nx.find_cliques(graph))
    rows = [
        (f"S{number}", str(item))
        for number, group in enumerate(groups)
        for item in group
    ]
    frame = pd.DataFrame(rows, columns=["student", "course"]).sample(
        frac=1, random_state=1
    )
    frame = frame[rng.sample(list(frame), 2)]
    return save(
        frame, stem, rng.choice(["csv", "xlsx"]), index=rng.random() < 0.5
    ), graph


def numpy_array(is_matrix):
    def writer(graph, stem, rng):
        graph = numbered(graph)
        array = (
            nx.to_numpy_array(graph, weight=None)
            if is_matrix
            else np.array(graph.edges)
        )
        path = stem.with_suffix(".txt")
        np.savetxt(path, array, rng.choice(["%d", "%.18e", "%.1f"]), rng.choice(" ,\t"))
        return path, graph if is_matrix else without_isolated(graph)

    return writer


def workbook(is_lists):
    def writer(graph, stem, rng):
        book = openpyxl.Workbook()
        if is_lists:
            rows = [[vertex, *graph[vertex]] for vertex in graph]
        else:
            rows = [["Clashes in spring"], [], ["From", "To"], *graph.edges]
        top, left = rng.randint(1, 3), rng.randint(1, 3)
        for row, cells in enumerate(rows, top):
            for column, cell in enumerate(cells, left):
                book.active.cell(
                    row, column, cell if isinstance(cell, int) else str(cell)
                )
        book.save(path := stem.with_suffix(".xlsx"))
        return path, graph if is_lists else without_isolated(graph)

    return writer


WRITERS = {
    "networkx adjlist": lists(nx.write_adjlist, True),
    "networkx multiline_adjlist": lists(nx.write_multiline_adjlist, True),
    "networkx edgelist": lists(nx.write_edgelist, False),
    "networkx edgelist without data": lists(nx.write_edgelist, False, data=False),
    "networkx weighted_edgelist": lists(nx.write_weighted_edgelist, False),
    "networkx gexf": marked(nx.write_gexf),
    "networkx gml": marked(nx.write_gml),
    "networkx graphml": marked(nx.write_graphml),
    "networkx pajek": marked(nx.write_pajek),
    "networkx graph6": marked(nx.write_graph6, False),
    "networkx sparse6": marked(nx.write_sparse6, False),
    "networkx sparse6 without header": marked(nx.write_sparse6, False, header=False),
    "networkx node_link_data, links": as_json(node_link, key="links"),
    "networkx node_link_data, edges": as_json(node_link, key="edges"),
    "networkx adjacency_data": as_json(nx.adjacency_data),
    "networkx cytoscape_data": as_json(cytoscape),
    "pandas melted matrix": melted_matrix,
    "pandas enrolments": enrolments,
    "numpy edges": numpy_array(False),
    "numpy matrix": numpy_array(True),
    "openpyxl edges": workbook(False),
    "openpyxl lists": workbook(True),
}
for form in itertools.product(
    ["csv", "tsv", "semicolons", "xlsx"], [True, False], [True, False]
):
    NAME = "{}, index={}, header={}".format(*form)
    WRITERS["pandas edges, " + NAME] = edge_table(*form)
    WRITERS["pandas matrix, " + NAME] = matrix_table(*form)
