// Where the nodes go: in columns if a few paths share their start, and else by forces.

import { placeInColumns } from "./columns.js";

const MAX_PUSHES = 100;

/**
 * @param {cytoscape.Core} graph
 * @param {string[][]} paths the ids of their nodes
 */
export function arrange(graph, paths) {
  const oneStart = new Set(paths.map(([start]) => start)).size === 1;
  if (graph.edges().empty()) {
    graph
      .layout({
        name: "grid",
        nodeDimensionsIncludeLabels: true,
        condense: true,
        avoidOverlapPadding: 24,
      })
      .run();
  } else if (!oneStart || !placeInColumns(graph, paths)) {
    byForces(graph, { randomize: true });
    fillWindow(graph);
    pushApart(graph.nodes(), graph.nodes());
  }
}

/**
 * Puts new nodes near the old, which stay where they are.
 * @param {cytoscape.Core} graph
 * @param {cytoscape.NodeCollection} added
 */
export function arrangeAdded(graph, added) {
  const old = graph.nodes().difference(added);
  added.forEach((node, index) => {
    const { x, y } = node.neighborhood().nodes().intersection(old).nodes()[0]?.position() ?? {
      x: 0,
      y: 0,
    };
    const angle = 1 + (2 * Math.PI * index) / added.length;
    node.position({ x: x + 120 * Math.cos(angle), y: y + 120 * Math.sin(angle) });
  });
  const fixedNodeConstraint = old
    .nodes()
    .map((node) => ({ nodeId: node.id(), position: { ...node.position() } }));
  byForces(graph, { randomize: false, fixedNodeConstraint });
  pushApart(graph.nodes(), added);
}

/**
 * @param {cytoscape.Core} graph
 * @param {object} options
 */
function byForces(graph, options) {
  const settings = {
    name: "fcose",
    quality: "proof",
    animate: false,
    fit: false,
    nodeDimensionsIncludeLabels: true,
    // The neighbours of a hub need a wider circle.
    idealEdgeLength: (/** @type {cytoscape.EdgeSingular} */ edge) =>
      30 + 10 * Math.sqrt(edge.connectedNodes().maxDegree(false)),
    nodeRepulsion: 7000,
    ...options,
  };
  graph.layout(settings).run();
}

/**
 * Forces give a round picture. It is stretched towards the window's shape.
 * @param {cytoscape.Core} graph
 */
function fillWindow(graph) {
  const { w, h } = graph.nodes().boundingBox();
  const stretch = Math.sqrt(Math.min(4, Math.max(0.6, graph.width() / graph.height() / (w / h))));
  graph
    .nodes()
    .positions((node) => ({ x: node.position("x") * stretch, y: node.position("y") / stretch }));
}

/**
 * Moves nodes until no label covers another, which forces alone do not ensure.
 * @param {cytoscape.NodeCollection} nodes
 * @param {cytoscape.NodeCollection} movable
 */
function pushApart(nodes, movable) {
  const boxes = nodes.map((node) => {
    const { x1, y1, w, h } = node.boundingBox();
    return { node, free: movable.contains(node), w, h, x: x1 + w / 2, y: y1 + h / 2 };
  });
  const before = boxes.map(({ x, y }) => ({ x, y }));
  for (let round = 0, overlaps = true; overlaps && round < MAX_PUSHES; round++) {
    overlaps = false;
    for (const a of boxes.filter(({ free }) => free)) {
      for (const b of boxes) {
        const [dx, dy] = [a.x - b.x, a.y - b.y];
        const [wide, high] = [(a.w + b.w) / 2 - Math.abs(dx), (a.h + b.h) / 2 - Math.abs(dy)];
        if (a !== b && wide > 0 && high > 0) {
          overlaps = true;
          a.x += wide < 2 * high ? (wide / 2 + 1) * (Math.sign(dx) || 1) : 0;
          a.y += wide < 2 * high ? 0 : (high / 2 + 1) * (Math.sign(dy) || 1);
        }
      }
    }
  }
  boxes.forEach(({ node, x, y }, index) => {
    node.shift({ x: x - before[index].x, y: y - before[index].y });
  });
}
