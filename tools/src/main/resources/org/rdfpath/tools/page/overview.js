// The first view: the graph's size, its predicates and classes, and examples.
import { byId, make, oneTabStop } from "./dom.js";
import { counted, grouped, whole } from "./terms.js";

/**
 * @param {Overview} graph
 * @param {(question: Question) => void} ask
 */
export function showOverview(graph, ask) {
  byId("size").textContent = [
    counted(graph.triples, "triple"),
    counted(graph.terms, "term"),
    counted(graph.predicateCount, "predicate"),
    ...(graph.classCount > 0 ? [counted(graph.classCount, "class", "classes")] : []),
  ]
    .map((part) => part.replace(" ", "\u00a0"))
    .join(" · ");
  byId("examples").replaceChildren(
    ...graph.examples.map(({ title, ...question }) => {
      const onclick = () => ask(question);
      const parts = [make("strong", {}, title), make("code", {}, question.query)];
      return make(
        "li",
        {},
        make("button", { type: "button", className: "card", onclick }, ...parts),
      );
    }),
  );
  if (graph.examples.length === 0) {
    byId("examples").append(make("li", {}, "The graph is empty."));
  }
  const filter = byId("filter", HTMLInputElement);
  const fill = () => showLists(graph, filter.value.toLowerCase(), ask);
  filter.oninput = fill;
  fill();
}

/**
 * @param {Overview} graph
 * @param {string} wanted
 * @param {(question: Question) => void} ask
 */
function showLists(graph, wanted, ask) {
  /** @param {Entry[]} entries @param {string[]} roles */
  const among = (entries, ...roles) =>
    entries.filter(
      ({ role, term, written }) =>
        roles.includes(role) && `${term.name} ${written}`.toLowerCase().includes(wanted),
    );
  byId("lists").replaceChildren(
    ...list("Edges", among(graph.predicates, "link"), ask),
    ...list("Classes", among(graph.classes, "class"), ask),
    ...unlisted(graph.classCount - graph.classes.length, "class", "classes"),
    ...list("Properties", among(graph.predicates, "number", "text"), ask),
    ...list("RDF's own predicates", among(graph.predicates, "structure"), ask),
    ...unlisted(graph.predicateCount - graph.predicates.length, "predicate", "predicates"),
  );
}

/**
 * @param {number} count
 * @param {string} noun
 * @param {string} plural
 */
function unlisted(count, noun, plural) {
  const text = `and ${counted(count, `smaller ${noun}`, `smaller ${plural}`)}`;
  return count > 0 ? [make("p", { className: "hint" }, text)] : [];
}

/**
 * @param {string} title
 * @param {Entry[]} entries the largest first
 * @param {(question: Question) => void} ask
 */
function list(title, entries, ask) {
  if (entries.length === 0) {
    return [];
  }
  const buttons = entries.map(({ term, written, count, query }) => {
    const ambiguous = entries.filter((other) => other.term.name === term.name).length > 1;
    const entry = make(
      "button",
      { type: "button", title: whole(term), onclick: () => ask({ query }) },
      make("span", {}, ambiguous && !written.startsWith("<") ? written : term.name),
      make("span", { className: "count" }, grouped(count)),
    );
    entry.style.setProperty("--share", `${(100 * count) / entries[0].count}%`);
    return entry;
  });
  oneTabStop(buttons);
  return [
    make("h2", {}, title, make("span", { className: "count" }, grouped(entries.length))),
    make("ul", {}, ...buttons.map((entry) => make("li", {}, entry))),
  ];
}
