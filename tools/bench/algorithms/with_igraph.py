"""igraph as its users run it, from Python. Every answer is numbers, one on each line.

    with_igraph.py load DIR FILE.nt PREDICATE   writes igraph's binary file, and tables for Kuzu
    with_igraph.py QUESTION DIR                 reads that file, and answers
"""
import heapq
import sys
from pathlib import Path
from typing import Callable, Iterable

import igraph


def load(folder: Path, triples: str, predicate: str) -> None:
    """Numbers the nodes of one predicate. The file has no names, which saves igraph time."""
    numbers: dict[str, int] = {}
    edges = set()
    with open(triples, encoding='utf-8') as lines:
        for line in lines:
            subject, verb, rest = line.split(' ', 2)
            if verb.endswith(f'/{predicate}>'):
                source = numbers.setdefault(subject, len(numbers))
                edges.add((source, numbers.setdefault(rest[:-3], len(numbers))))
    in_order = sorted(edges)
    folder.mkdir()
    igraph.Graph(len(numbers), in_order, directed=True).write_pickle(str(folder / 'graph.pickle'))
    (folder / 'nodes.csv').write_text(''.join(f'{node}\n' for node in range(len(numbers))))
    (folder / 'edges.csv').write_text(''.join(f'{source},{target}\n' for source, target in in_order))


def top(values: Iterable[float]) -> list[float]:
    return heapq.nlargest(10, values)


def simple(graph: igraph.Graph) -> igraph.Graph:
    graph.to_undirected()
    return graph.simplify()


def triangles(graph: igraph.Graph) -> list[float]:
    """Python's igraph has no count for each node, but it follows from the clustering."""
    shares = simple(graph).transitivity_local_undirected(mode='zero')
    return top(round(share * degree * (degree - 1) / 2) for share, degree in zip(shares, graph.degree()))


def modularity(graph: igraph.Graph) -> list[float]:
    graph.to_undirected(mode='each')
    return [graph.community_multilevel().modularity]


def sampled_betweenness(graph: igraph.Graph) -> list[float]:
    return top(graph.betweenness(sources=range(0, graph.vcount(), graph.vcount() // 32)[:32]))


QUESTIONS: dict[str, Callable[[igraph.Graph], list[float]]] = {
    'components': lambda graph: top(graph.connected_components('weak').sizes()),
    'strong': lambda graph: top(graph.connected_components('strong').sizes()),
    'pagerank': lambda graph: top(graph.pagerank()),
    'communities': modularity,
    'propagation': lambda graph: top(graph.as_undirected().community_label_propagation().sizes()),
    'triangles': triangles,
    'clustering': lambda graph: top(simple(graph).transitivity_local_undirected(mode='zero')),
    'betweenness': lambda graph: top(graph.betweenness()),
    'samples': sampled_betweenness,
}

if __name__ == '__main__':
    if sys.argv[1] == 'load':
        load(Path(sys.argv[2]), sys.argv[3], sys.argv[4])
    else:
        print(*QUESTIONS[sys.argv[1]](igraph.Graph.Read_Pickle(f'{sys.argv[2]}/graph.pickle')), sep='\n')
