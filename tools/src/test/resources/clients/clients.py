"""Asks the endpoint in argv[1], which serves the file in argv[2], in every way that
SPARQLWrapper and rdflib have. Prints a line for each way, and fails at a wrong answer."""

import csv
import io
import sys
import warnings

import SPARQLWrapper as wrapper
from rdflib import Graph, Literal, URIRef
from rdflib.compare import isomorphic
from rdflib.plugins.stores.sparqlstore import SPARQLStore

ENDPOINT = sys.argv[1]
GRAPH = Graph().parse(sys.argv[2])
SAYS = URIRef("http://example.org/says")
TEXTS = sorted(str(text) for text in GRAPH.objects(None, SAYS))
SELECT = f"SELECT ?text {{ ?s <{SAYS}> ?text FILTER(?text != 'naïve') }}"
ASK = f"ASK {{ ?s <{SAYS}> 'Bâle 名 😀'@fr }}"
CONSTRUCT = "CONSTRUCT WHERE { ?s ?p ?o }"
DESCRIBE = "DESCRIBE ?s { ?s ?p ?o }"


def check(way: str, holds: bool) -> None:
    if not holds:
        sys.exit("wrong answer: " + way)
    print(way)


def texts_of(answer, form) -> list[str]:
    if form == wrapper.JSON:
        return [row["text"]["value"] for row in answer["results"]["bindings"]]
    if form == wrapper.CSV:
        return [row[0] for row in csv.reader(io.StringIO(answer.decode(), newline=""))][1:]
    if form == wrapper.TSV:
        rows = answer.decode().split("\n")[1:-1]
        return [str(next(Graph().parse(data=f"<e:s> <e:p> {row} .").objects())) for row in rows]
    literals = answer.getElementsByTagName("literal")
    return ["".join(part.data for part in literal.childNodes) for literal in literals]


def ask_sparqlwrapper(method: str, body: str) -> None:
    def ask(query: str, form):
        client = wrapper.SPARQLWrapper(ENDPOINT, defaultGraph="urn:any")
        client.addParameter("formula-guard", "off")
        client.setMethod(method)
        client.setRequestMethod(body)
        client.setQuery(query)
        if form:
            client.setReturnFormat(form)
        with warnings.catch_warnings():
            # It warns of a reply in another format than it asked for.
            warnings.simplefilter("error", RuntimeWarning)
            return client.queryAndConvert()

    way = f"SPARQLWrapper {method} {body}"
    for form in (None, wrapper.XML, wrapper.JSON, wrapper.CSV, wrapper.TSV):
        check(f"{way} SELECT {form}", sorted(texts_of(ask(SELECT, form), form)) == TEXTS)
        answer = ask(ASK, form)
        said = answer.toxml() if form in (None, wrapper.XML) else str(answer)
        check(f"{way} ASK {form}", "true" in said.lower())
    for form in (None, wrapper.XML, wrapper.RDFXML, wrapper.TURTLE, wrapper.N3, wrapper.JSONLD):
        for query in (CONSTRUCT, DESCRIBE):
            answer = ask(query, form)
            graph = Graph().parse(data=answer) if isinstance(answer, bytes) else answer
            check(f"{way} {query.split()[0]} {form}", isomorphic(Graph() + graph, GRAPH))


def ask_rdflib(method: str) -> None:
    def remote(**options) -> Graph:
        return Graph(SPARQLStore(ENDPOINT, method=method, **options), identifier="urn:any")

    way = f"rdflib {method}"
    for form in ("xml", "json"):
        graph = remote(returnFormat=form)
        check(f"{way} SELECT {form}", sorted(str(row[0]) for row in graph.query(SELECT)) == TEXTS)
        check(f"{way} ASK {form}", graph.query(ASK).askAnswer)
        check(f"{way} len {form}", len(graph) == len(GRAPH))
        check(f"{way} objects {form}", set(graph.objects(None, SAYS)) == set(GRAPH.objects(None, SAYS)))
        check(f"{way} in {form}", (None, SAYS, Literal("=1+1")) in graph)
    for form in ("csv", "tsv"):
        rows = remote(returnFormat=form).query("SELECT ?o { ?s <http://example.org/age> ?o }")
        check(f"{way} SELECT {form}", [str(row[0]) for row in rows] == ["42"])
    for query in (CONSTRUCT, DESCRIBE):
        check(f"{way} {query.split()[0]}", isomorphic(remote().query(query).graph, GRAPH))


# Before version 2, it looks for JSON-LD in a package that is now part of rdflib.
if wrapper.JSONLD not in wrapper.Wrapper._allowedFormats:
    wrapper.Wrapper._allowedFormats.append(wrapper.JSONLD)

ask_sparqlwrapper(wrapper.GET, wrapper.URLENCODED)
ask_sparqlwrapper(wrapper.POST, wrapper.URLENCODED)
ask_sparqlwrapper(wrapper.POST, wrapper.POSTDIRECTLY)
for http_method in ("GET", "POST", "POST_FORM"):
    ask_rdflib(http_method)
check("rdflib description", (None, None, URIRef(ENDPOINT)) in Graph().parse(ENDPOINT))
