// Groups and their values as a bar chart.
import { byId, make } from "./dom.js";
import { termButton } from "./table.js";
import { grouped, isNumber } from "./terms.js";

const MAX_BARS = 50;
const KEYS = ["start", "end", "length"];

/**
 * Whether each row is a group and its number.
 * @param {FirstRows} answer
 */
export function suitsChart({ kind, columns, rows }) {
  const groups =
    kind === "summaries"
      ? KEYS.includes(columns[0]) && columns[1] !== "end"
      : kind === "solutions" && columns.length === 2;
  return (
    groups &&
    rows.every(({ cells }) => isNumber(cells[1]) && Number.isFinite(Number(cells[1]?.value)))
  );
}

/**
 * @param {FirstRows} answer
 * @param {(term: ShownTerm) => void} open
 */
export function showChart(answer, open) {
  const { kind, columns, rows } = answer;
  const all = rows.map(({ cells: [key, cell] }) => ({
    key,
    text: cell?.value ?? "",
    value: Number(cell?.value),
  }));
  // RDFPath's groups come in no order, while a SPARQL query may have asked for one.
  const byLength = kind === "summaries" && columns[0] === "length";
  const byValue = kind === "summaries" && !byLength;
  if (byLength || byValue) {
    all.sort((a, b) => (byValue ? b.value - a.value : Number(a.key?.value) - Number(b.key?.value)));
  }
  const bars = all.slice(0, MAX_BARS);
  const least = Math.min(0, ...bars.map(({ value }) => value));
  const span = Math.max(0, ...bars.map(({ value }) => value)) - least || 1;
  const lines = bars.map(({ key, text, value }) => {
    const bar = make("span", { className: value < 0 ? "negative" : "" });
    bar.style.marginLeft = `${(100 * (Math.min(value, 0) - least)) / span}%`;
    bar.style.width = `${(100 * Math.abs(value)) / span}%`;
    return make(
      "li",
      {},
      key && !isNumber(key) ? termButton(key, open) : make("span", {}, key?.name ?? ""),
      make(
        "span",
        { className: "count", title: text },
        Math.abs(value) < 1e15 && Math.abs(value) >= 1 ? grouped(value) : text,
      ),
      make("span", { className: "track" }, bar),
    );
  });
  const title = `${columns[1]} by ${columns[0]}${all.length > MAX_BARS ? part(answer, byValue) : ""}`;
  byId("chart").replaceChildren(make("h2", {}, title), make("ol", {}, ...lines));
}

/**
 * Says which groups have a bar, if not all do.
 * @param {FirstRows} answer
 * @param {boolean} byValue whether the bars are sorted by it
 */
function part({ kind, columns, rows, more, ranked }, byValue) {
  if (kind === "solutions") {
    return `: the first ${MAX_BARS} rows, in the query's order. ORDER BY DESC(?${columns[1]}) puts the largest first`;
  }
  if (ranked && byValue) {
    return `: the ${MAX_BARS} largest groups`;
  }
  const some = `: the ${MAX_BARS} ${byValue ? "largest" : "shortest"} of ${grouped(rows.length)} groups`;
  // Groups by value lack a ranking only if the query has a limit of its own.
  const advice = byValue ? ". Write top for limit to rank them all" : "";
  return `${some}${more ? ", not of all" : ""}${advice}`;
}
