import { messageOf } from "./api.js";
import { byId, make, tell } from "./dom.js";
import { NodeBox } from "./node-box.js";

/** The form "How are these two connected?", which writes a query. */
export class Connection {
  from = new NodeBox("from");
  to = new NodeBox("to");
  #bothWays = byId("both-ways", HTMLInputElement);
  #all = byId("all-edges", HTMLInputElement);
  #cost = byId("cost", HTMLSelectElement);
  /** @type {HTMLInputElement[]} */
  #edges = [];
  /** @type {Overview["costs"]} */
  #costs = [];
  #naming = "";
  /** Until the user chooses edges, a search tries the main one and then all. */
  #edgesChosen = false;

  /**
   * @param {(question: Question) => Promise<FirstRows | undefined>} ask
   * @param {() => void} withdraw takes away an answer, which would seem to be that of the nodes now named
   */
  constructor(ask, withdraw) {
    this.ask = ask;
    this.withdraw = withdraw;
    byId("connect-form").onsubmit = (event) => {
      event.preventDefault();
      this.#connect(false);
    };
    const popup = byId("edges", HTMLDetailsElement);
    popup.onchange = ({ target }) => {
      this.#edgesChosen = true;
      this.#check((box) => (target === this.#all ? this.#all.checked : box.checked));
    };
    popup.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") {
        popup.open = false;
        byId("edges-summary").focus();
      }
    });
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, ({ target }) => {
        popup.open &&= target instanceof Node && popup.contains(target);
      });
    }
    byId("connect-widen").onclick = () => this.#connect(true);
  }

  /**
   * @param {Overview} graph
   * @param {string[]} namingProperties those that a command line would have to give
   */
  offer(graph, namingProperties) {
    this.#naming = namingProperties.map((name) => ` --name-property ${name}`).join("");
    const links = graph.predicates.filter(({ role }) => role === "link");
    const isMain = (/** @type {Entry} */ { written }) => Number(written === graph.mainEdge);
    links.sort((a, b) => isMain(b) - isMain(a) || a.term.name.localeCompare(b.term.name));
    this.#edges = links.map(({ term, written }) => {
      const box = document.createElement("input");
      return Object.assign(box, {
        type: "checkbox",
        value: written,
        title: term.name,
        defaultChecked: written === graph.mainEdge,
      });
    });
    byId("edge-list").replaceChildren(
      ...this.#edges.map((box) => make("label", {}, box, ` ${box.title}`)),
    );
    this.#costs = graph.costs;
    this.#check((box) => box.defaultChecked);
  }

  /** Forgets the last query, since another has taken its place. */
  clear() {
    byId("connect-ran").hidden = true;
    tell("connect-problem", "");
  }

  /** @param {(edge: HTMLInputElement) => boolean} isChosen */
  #check(isChosen) {
    for (const box of this.#edges) {
      box.checked = isChosen(box);
    }
    const names = this.#edges.filter((box) => box.checked).map((box) => box.title);
    this.#all.checked = names.length === this.#edges.length;
    const edges = names.length > 2 ? `${names.length} edges` : names.join(", ") || "any predicate";
    byId("edges-summary").textContent = edges + (this.#bothWays.checked ? ", either way" : "");
    this.#offerCosts();
  }

  /** Lists the costs that the chosen edges can be charged. The chosen one stays if it is among them. */
  #offerCosts() {
    const chosen = this.#cost.value;
    const moves = this.#moves();
    const costs = this.#costs.filter(
      (cost) => moves.includes("*") || cost.moves.some((move) => moves.includes(move)),
    );
    this.#cost.replaceChildren(make("option", { value: "" }, "steps"));
    for (const ofEdges of [true, false]) {
      const options = costs
        .filter((cost) => cost.ofEdges === ofEdges)
        .map(({ name, written }) =>
          make("option", { value: written, selected: written === chosen }, name),
        );
      const label = ofEdges ? "Sum over the edges" : "Sum over the nodes reached";
      this.#cost.append(...(options.length > 0 ? [make("optgroup", { label }, ...options)] : []));
    }
  }

  /** The chosen edges, in each chosen direction. */
  #moves() {
    const chosen = this.#edges.filter((box) => box.checked).map((box) => box.value);
    return (chosen.length > 0 ? chosen : ["*"]).flatMap((edge) =>
      this.#bothWays.checked ? [edge, `^${edge}`] : [edge],
    );
  }

  /** Whether the chosen cost, if any, is one of the main edge. */
  #costSuitsMainEdge() {
    const cost = this.#costs.find(({ written }) => written === this.#cost.value);
    return !cost || this.#edges.some((box) => box.defaultChecked && cost.moves.includes(box.value));
  }

  /** One hop: any of the chosen edges, with its cost. */
  #step() {
    const moves = this.#moves();
    const move = moves.length > 1 ? `(${moves.join(" | ")})` : moves[0];
    return this.#cost.value ? `${move} ${this.#cost.value} ` : move;
  }

  /** @param {boolean} widely whether to go along all edges, in either direction */
  async #connect(widely) {
    this.clear();
    if (widely || (!this.#edgesChosen && this.#costSuitsMainEdge())) {
      this.#bothWays.checked = widely;
      this.#check((box) => widely || box.defaultChecked);
    }
    try {
      const [from, to] = [await this.from.written(), await this.to.written()];
      if (from === to) {
        throw new Error("Choose two different nodes.");
      }
      const shortest = byId("routes", HTMLSelectElement).value;
      // Otherwise the second best route may be the best with a loop in it.
      const cycles = /\d/.test(shortest) || (shortest && this.#cost.value) ? "none" : "";
      await this.#run({ query: `${from} :: ${this.#step()}(*).distance(${to})`, shortest, cycles });
    } catch (failure) {
      this.withdraw();
      tell("connect-problem", messageOf(failure));
    }
  }

  /** @param {Required<Question>} question */
  async #run(question) {
    const answered = this.ask(question);
    const { query, shortest, cycles } = question;
    byId("connect-query").textContent = query;
    const options =
      (shortest && ` --shortest ${shortest}`) +
      (cycles && ` --cycles ${cycles}`) +
      (query.includes("named(") ? this.#naming : "");
    tell("connect-options", options && `with${options}`);
    byId("connect-widen").hidden = true;
    byId("connect-ran").hidden = false;
    const widest = this.#all.checked && this.#bothWays.checked;
    if ((await answered)?.rows.length === 0 && !widest) {
      byId("connect-widen").hidden = false;
      if (!this.#edgesChosen) {
        await this.#connect(true);
      }
    }
  }
}
