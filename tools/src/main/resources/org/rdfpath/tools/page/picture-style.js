// How nodes and edges look.

const NODE_COLOURS = { start: "#0f9d74", end: "#e2622b", other: "#3b6fd4" };

/** For the predicates, the commonest first. */
export const EDGE_COLOURS = ["#8195b5", "#a855c7", "#0e9bb5", "#d9487c", "#5f9e1f", "#8a5a3c"];
export const OTHER_EDGES = "#bcbcbc";

export const NODE_FONT_SIZE = 14;
export const EDGE_FONT_SIZE = 11;

const INK = "#1c2536";
const LIT = "#f59e0b";

/** @type {cytoscape.StylesheetJson} */
export const STYLE = [
  {
    selector: "node",
    style: {
      width: "data(size)",
      height: "data(size)",
      "background-color": NODE_COLOURS.other,
      "border-color": "#fff",
      "border-width": 2,
      label: "data(label)",
      color: INK,
      "font-family": "system-ui, sans-serif",
      "font-size": NODE_FONT_SIZE,
      "text-valign": "bottom",
      "text-margin-y": 3,
      "text-outline-color": "#fff",
      "text-outline-width": 2.5,
    },
  },
  {
    selector: "node.literal",
    style: {
      shape: "round-rectangle",
      "background-color": "#aab4c4",
      color: "#4a566b",
      "font-style": "italic",
    },
  },
  { selector: "node.start", style: { "background-color": NODE_COLOURS.start } },
  { selector: "node.end", style: { "background-color": NODE_COLOURS.end } },
  {
    selector: "node.start, node.end",
    style: { width: 28, height: 28, "font-weight": "bold", "font-size": 16, "z-index": 2 },
  },
  {
    selector: "node.beside",
    style: {
      "text-valign": "center",
      "text-halign": "right",
      "text-margin-x": 4,
      "text-margin-y": 0,
    },
  },
  {
    selector: "edge",
    style: {
      width: 1.5,
      "curve-style": "bezier",
      "control-point-step-size": 22,
      "line-color": "data(colour)",
      "target-arrow-color": "data(colour)",
      "target-arrow-shape": "triangle",
      color: "#4a566b",
      "font-family": "system-ui, sans-serif",
      "font-size": EDGE_FONT_SIZE,
      "text-rotation": "autorotate",
      "text-outline-color": "#fff",
      "text-outline-width": 2.5,
    },
  },
  { selector: "edge.unreal", style: { "line-style": "dashed", "target-arrow-shape": "none" } },
  {
    selector: "edge[along]",
    style: {
      "curve-style": "unbundled-bezier",
      "edge-distances": "node-position",
      "control-point-weights": "data(along)",
      "control-point-distances": "data(across)",
    },
  },
  { selector: "edge.labelled, edge.lit", style: { label: "data(label)" } },
  { selector: ".crowded", style: { label: "" } },
  { selector: ".dimmed", style: { opacity: 0.4 } },
  {
    selector: "edge.lit",
    style: { width: 3.5, "line-color": LIT, "target-arrow-color": LIT, "z-index": 3 },
  },
  {
    selector: "node.lit",
    style: {
      "border-color": LIT,
      "border-width": 4,
      "font-weight": "bold",

      "z-index": 3,
    },
  },
  { selector: "node.opened", style: { "border-color": INK, "border-width": 3, opacity: 1 } },
];
