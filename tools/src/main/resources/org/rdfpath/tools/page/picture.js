import { byId, make } from "./dom.js";
import { sizeLabels } from "./labels.js";
import { arrange, arrangeAdded } from "./layout.js";
import { commonNode } from "./paths.js";
import { EDGE_COLOURS, OTHER_EDGES, STYLE } from "./picture-style.js";
import { counted, keyOf, shortened, whole } from "./terms.js";

/** More would be neither readable nor quick to arrange. */
const MAX_NODES = 120;
const MAX_EDGES = 400;
const MAX_LABELLED_EDGES = 20;
const MAX_FIT_ZOOM = 1.15;
const PADDING = 16;
/** Labels grow as the picture shrinks to hold them, so fitting takes some rounds. */
const FIT_ROUNDS = 3;

/** Paths drawn as a graph. */
export class Picture {
  /** @type {Map<string, string>} an element's id, by the key of its term or triple */
  #ids = new Map();

  #real = true;
  #nextFrame = 0;

  /**
   * @param {(term: ShownTerm) => void} onNode
   * @param {() => void} onBackground
   */
  constructor(onNode, onBackground) {
    const container = byId("picture");
    this.graph = cytoscape({
      container,
      style: STYLE,
      minZoom: 0.05,
      maxZoom: 3,
      autounselectify: true,
    });
    this.graph.on("tap", "node", ({ target }) => onNode(target.data("term")));
    this.graph.on("tap", ({ target }) => target === this.graph && onBackground());
    this.graph.on("mouseover", "node, edge", ({ target }) => {
      container.title = `${target.data("term").name}\n${whole(target.data("term"))}`;
      container.classList.toggle("pointing", target.isNode());
    });
    this.graph.on("mouseout", "node, edge", () => {
      container.title = "";
      container.classList.remove("pointing");
    });
    this.graph.on("zoom", () => {
      cancelAnimationFrame(this.#nextFrame);
      this.#nextFrame = requestAnimationFrame(() => this.#sizeLabels());
    });
    new ResizeObserver(() => container.clientWidth > 0 && this.fit()).observe(container);
    byId("zoom-in").onclick = () => this.#zoom(1.4);
    byId("zoom-out").onclick = () => this.#zoom(1 / 1.4);
    byId("zoom-fit").onclick = () => this.fit();
  }

  /**
   * Draws as many paths as fit, and returns their number.
   * @param {import("./paths.js").Drawing} drawing
   */
  show({ paths, real }) {
    this.graph.elements().remove();
    this.#ids.clear();

    this.#real = real;
    this.graph.resize();
    /** @type {Path[]} */
    const drawn = [];
    for (const path of paths) {
      if (this.graph.nodes().length >= MAX_NODES || this.graph.edges().length >= MAX_EDGES) {
        break;
      }
      this.#add(path, real);
      drawn.push(path);
    }
    this.#find(commonNode(paths, -1)).addClass("end");
    this.#find(commonNode(paths, 0)).removeClass("end").addClass("start");
    this.#decorate();
    arrange(
      this.graph,
      drawn.map(({ nodes }) => nodes.map((node) => this.#find(keyOf(node)).id())),
    );
    this.fit();
    return drawn.length;
  }

  /**
   * Draws further paths beside those that are there.
   * @param {Path[]} paths
   */
  extend(paths, real = true) {
    const old = this.graph.nodes();
    const elements = paths.reduce(
      (all, path) => all.union(this.#add(path, real)),
      this.graph.collection(),
    );
    const added = this.graph.nodes().difference(old).nodes();
    this.#decorate();
    if (added.nonempty()) {
      sizeLabels(this.graph, 1);
      arrangeAdded(this.graph, added);
      this.fit();
    } else {
      this.#sizeLabels();
    }
    return elements;
  }

  /** @param {Path | undefined} path the one to light, and to draw if need be */
  light(path) {
    this.graph.elements().removeClass("lit dimmed");
    if (path) {
      this.extend([path], this.#real).addClass("lit").absoluteComplement().addClass("dimmed");
    }
    this.#sizeLabels();
    this.#describe();
  }

  /** @param {ShownTerm | undefined} term the node whose details are open */
  markOpened(term) {
    this.graph.nodes().removeClass("opened");
    this.#find(term ? keyOf(term) : "").addClass("opened");
    this.#sizeLabels();
  }

  fit() {
    sizeLabels(this.graph.resize(), 1);
    for (let round = 0; round < FIT_ROUNDS; round++) {
      this.graph.fit(undefined, PADDING);
      if (this.graph.zoom() > MAX_FIT_ZOOM) {
        this.graph.zoom(MAX_FIT_ZOOM).center();
      }
      this.#sizeLabels();
    }
  }

  /** It has every node's label, since a file can be enlarged. */
  image() {
    sizeLabels(this.graph, 1);
    const { w, h } = this.graph.elements().boundingBox();
    const image = this.graph.png({
      output: "blob",
      full: true,
      bg: "#fff",
      scale: Math.min(3, 4000 / Math.max(w, h)),
    });
    this.#sizeLabels();
    return image;
  }

  #sizeLabels() {
    sizeLabels(this.graph, this.graph.zoom());
    byId("zoom-hint").hidden = this.graph.nodes(".crowded").empty();
  }

  /** @param {number} factor */
  #zoom(factor) {
    const renderedPosition = { x: this.graph.width() / 2, y: this.graph.height() / 2 };
    this.graph.zoom({ level: this.graph.zoom() * factor, renderedPosition });
  }

  /** @param {string} key */
  #find(key) {
    return this.graph.getElementById(this.#ids.get(key) ?? "none");
  }

  /**
   * @param {string} key
   * @param {() => cytoscape.ElementDefinition} define
   */
  #element(key, define) {
    if (!this.#ids.has(key)) {
      const definition = define();
      definition.data.id = `e${this.#ids.size}`;
      this.#ids.set(key, definition.data.id);
      this.graph.add(definition);
    }
    return this.#find(key);
  }

  /**
   * Adds what the picture lacks of a path, and returns all its elements.
   * @param {Path} path
   * @param {boolean} real
   */
  #add(path, real) {
    const nodes = path.nodes.map((term) =>
      this.#element(keyOf(term), () => ({
        data: { term, label: shortened(term.name, 28), size: 18 },
        classes: term.kind,
      })),
    );
    const edges = path.edges.map((term, index) => {
      const ends = [nodes[index].id(), nodes[index + 1].id()];
      const [source, target] = path.backward[index] ? ends.reverse() : ends;
      return this.#element(`${source} ${target} ${term.value}`, () => ({
        data: { source, target, term, label: shortened(term.name, 24), colour: OTHER_EDGES },
        classes: real ? "" : "unreal",
      }));
    });
    return [...nodes, ...edges].reduce((all, one) => all.union(one), this.graph.collection());
  }

  /** Gives the commonest predicates their colours, and returns how many predicates there are. */
  #colourEdges() {
    /** @type {Map<string, cytoscape.EdgeSingular[]>} */
    const byPredicate = new Map();
    for (const edge of this.graph.edges()) {
      const { value } = edge.data("term");
      byPredicate.set(value, [...(byPredicate.get(value) ?? []), edge]);
    }
    const groups = [...byPredicate.values()].sort((a, b) => b.length - a.length);
    const entries = groups.map((edges, rank) => {
      const colour = EDGE_COLOURS[rank] ?? OTHER_EDGES;
      for (const edge of edges) {
        edge.data("colour", colour);
      }
      const name = rank < EDGE_COLOURS.length ? edges[0].data("label") : "others";
      const entry = make("li", {}, name);
      entry.style.setProperty("--colour", colour);
      return entry;
    });
    byId("legend").replaceChildren(...entries.slice(0, EDGE_COLOURS.length + 1));
    return groups.length;
  }

  /** Sets what depends on the whole: the nodes' sizes, the edges' labels and the legend. */
  #decorate() {
    const edges = this.graph.edges();
    const several = this.#colourEdges() > 1;
    edges.toggleClass("labelled", edges.length <= (several ? MAX_LABELLED_EDGES : 6));
    for (const node of this.graph.nodes()) {
      node.data("size", Math.min(32, 14 + 3 * Math.sqrt(node.degree(false))));
    }

    this.#describe();
  }

  /** For those who cannot see it. */
  #describe() {
    const lit = this.graph.nodes(".lit").map((node) => node.data("label"));
    const size = `${counted(this.graph.nodes().length, "node")} and ${counted(this.graph.edges().length, "edge")}`;
    byId("picture").ariaLabel =
      `A graph of ${size}${lit.length > 0 ? `; lit: ${lit.join(", ")}` : ""}`;
  }
}
