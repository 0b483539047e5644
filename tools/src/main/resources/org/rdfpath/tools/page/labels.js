// Keeps labels readable in a picture that is zoomed out. They stop shrinking, and those that then
// have no room wait until the user zooms in.
import { EDGE_FONT_SIZE, NODE_FONT_SIZE } from "./picture-style.js";

const MIN_NODE_PIXELS = 12;
const MIN_EDGE_PIXELS = 10;
/** How much of an edge its two nodes and its arrow cover. */
const NODES_ROOM = 45;
/** A label's box is larger than its letters, so boxes may overlap by this share of the font's size. */
const SLACK = 0.45;

/**
 * @param {cytoscape.Core} graph
 * @param {number} zoom at which it will be seen
 */
export function sizeLabels(graph, zoom) {
  graph.elements().removeClass("crowded").removeStyle("font-size");
  graph
    .edges(".labelled, .lit")
    .style("font-size", Math.max(EDGE_FONT_SIZE, MIN_EDGE_PIXELS / zoom))
    .filter(isShorterThanLabel)
    .addClass("crowded");
  const nodeSize = MIN_NODE_PIXELS / zoom;
  if (nodeSize > NODE_FONT_SIZE) {
    graph.nodes().style("font-size", nodeSize);
    graph.nodes(".start, .end, .lit").style("font-size", 1.15 * nodeSize);
    hideOverlapping(graph.nodes(), SLACK * nodeSize);
  }
}

/** @param {cytoscape.EdgeSingular} edge whose predicate the legend also gives */
function isShorterThanLabel(edge) {
  const [from, to] = [edge.source().position(), edge.target().position()];
  const width = 0.6 * edge.numericStyle("font-size") * edge.data("label").length;
  return Math.hypot(to.x - from.x, to.y - from.y) < width + NODES_ROOM;
}

/**
 * What the user has chosen keeps its label first, then the common ends, and then the best connected.
 * @param {cytoscape.NodeCollection} nodes
 * @param {number} slack
 */
function hideOverlapping(nodes, slack) {
  const ranked = nodes
    .map((node) => ({
      node,
      rank: [".lit, .opened", ".start, .end", "*"].findIndex((kind) => node.is(kind)),
      box: node.boundingBox({ includeNodes: false }),
    }))
    .sort((a, b) => a.rank - b.rank || b.node.degree(false) - a.node.degree(false));
  /** @type {cytoscape.BoundingBox12[]} */
  const taken = [];
  for (const { node, box } of ranked) {
    const overlaps = taken.some(
      (other) =>
        Math.min(box.x2, other.x2) > Math.max(box.x1, other.x1) &&
        Math.min(box.y2, other.y2) > Math.max(box.y1, other.y1) + slack,
    );
    if (overlaps) {
      node.addClass("crowded");
    } else {
      taken.push(box);
    }
  }
}
