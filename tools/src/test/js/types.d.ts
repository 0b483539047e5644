// What the server sends. The Java records of these names, in tools.explore, say what each means.
import "codemirror/addon/display/placeholder";
import "codemirror/addon/edit/matchbrackets";
import "codemirror/addon/hint/show-hint";
import "cytoscape";

declare global {
  interface ShownTerm {
    kind: "iri" | "blank" | "literal";
    value: string;
    datatype: string;
    language: string;
    name: string;
  }

  interface Path {
    nodes: ShownTerm[];
    edges: ShownTerm[];
    backward: boolean[];
  }

  interface ShownRow extends Path {
    cells: (ShownTerm | null)[];
  }

  interface FirstRows {
    kind: "paths" | "triples" | "nodes" | "summaries" | "solutions" | "boolean";
    columns: string[];
    rows: ShownRow[];
    more: boolean;
    ranked: boolean;
  }

  interface Entry {
    term: ShownTerm;
    written: string;
    count: number;
    role: "link" | "structure" | "number" | "text" | "class";
    query: string;
  }

  interface Overview {
    triples: number;
    terms: number;

    predicateCount: number;
    predicates: Entry[];
    classCount: number;
    classes: Entry[];
    costs: { name: string; ofEdges: boolean; written: string; moves: string[] }[];
    mainEdge: string;
    namedBy: string[];
    namesGuessed: boolean;
    examples: ({ title: string } & Question)[];
  }

  interface Found {
    term: ShownTerm;
    written: string;
    classes: string[];
    edges: number;
    why: string;
  }

  interface Edges {
    predicate: ShownTerm;
    backward: boolean;
    written: string;
    count: number;
    neighbours: ShownTerm[];
  }

  interface NodeDetails {
    term: ShownTerm;
    written: string;
    edges: Edges[];
    more: boolean;
  }

  interface Completions {
    start: number;
    offers: { inserted: string; shown: string }[];
  }

  /** One line of the reply to a query. */
  interface QueryEvent {
    plan?: string;
    language?: "rdfpath" | "sparql";
    progress?: { stage: string; done: number };
    notice?: string;
    answer?: FirstRows;
    error?: string;
  }

  /** A query and its options, of which an empty one has its default. */
  interface Question {
    query: string;
    cycles?: string;
    shortest?: string;
  }
}
