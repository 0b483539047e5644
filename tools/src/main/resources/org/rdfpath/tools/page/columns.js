// A layered drawing, after Sugiyama, of paths that share their start. Cytoscape's own puts each
// node at its least distance, so the edges of a detour would run through other nodes.

const MAX_COLUMNS = 16;
const MAX_ROWS = 18;
const MIN_ROW_GAP = 24;
const SWEEPS = 5;

/**
 * A node, or a place that is kept free for an edge to pass a column.
 * @typedef {{column: number, row: number, neighbours: Slot[]}} Slot
 */

/**
 * Places the nodes and returns true, unless there would be too many columns or rows.
 * @param {cytoscape.Core} graph
 * @param {string[][]} paths the ids of their nodes
 */
export function placeInColumns(graph, paths) {
  /** @type {Slot[][]} */
  const columns = [];
  /** @param {number} column */
  const newSlot = (column) => {
    /** @type {Slot} */
    const slot = { column, row: 0, neighbours: [] };
    columns[column] = [...(columns[column] ?? []), slot];
    return slot;
  };
  const columnOf = ranking(paths);
  const slots = Object.fromEntries(
    graph.nodes().map((node) => [node.id(), newSlot(columnOf(node.id()))]),
  );
  const lanes = graph.edges().map((edge) => {
    const [from, to] = [slots[edge.source().id()], slots[edge.target().id()]];
    const span = to.column - from.column;
    const between = Array.from({ length: Math.abs(span) - 1 }, (_, i) =>
      newSlot(from.column + Math.sign(span) * (i + 1)),
    );
    const lane = [from, ...between, to];
    lane.slice(1).forEach((slot, index) => {
      slot.neighbours.push(lane[index]);
      lane[index].neighbours.push(slot);
    });
    return { edge, lane };
  });
  if (columns.length > MAX_COLUMNS || columns.some((column) => column.length > MAX_ROWS)) {
    return false;
  }
  untangle(columns);
  const { positionOf, isCrowded } = spacing(graph, columns);
  for (const node of graph.nodes()) {
    node.position(positionOf(slots[node.id()])).toggleClass("beside", isCrowded(slots[node.id()]));
  }
  for (const { edge, lane } of lanes.filter(({ lane }) => lane.length > 2)) {
    route(edge, lane.map(positionOf));
  }
  return true;
}

/**
 * Puts each node after all that lead to it. A hop that would close a cycle does not count.
 * @param {string[][]} paths
 */
function ranking(paths) {
  /** @type {Map<string, Set<string>>} */
  const before = new Map();
  /** @param {string} id */
  const ancestry = (id) => {
    const found = new Set([id]);
    for (const known of found) {
      before.get(known)?.forEach(found.add, found);
    }
    return found;
  };
  for (const path of paths) {
    path.slice(1).forEach((id, index) => {
      if (!before.get(id)?.has(path[index]) && !ancestry(path[index]).has(id)) {
        before.set(id, (before.get(id) ?? new Set()).add(path[index]));
      }
    });
  }
  /** @type {Record<string, number>} */
  const ranks = {};
  /** @type {(id: string) => number} */
  const rank = (id) => (ranks[id] ??= 1 + Math.max(-1, ...[...(before.get(id) ?? [])].map(rank)));
  return rank;
}

/**
 * Sorts each column by where its neighbours are, back and forth, so that few edges cross.
 * @param {Slot[][]} columns
 */
function untangle(columns) {
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const forwards = sweep % 2 === 0;
    for (const column of forwards ? columns : columns.toReversed()) {
      /** @param {Slot} slot */
      const level = (slot) => {
        const rows = slot.neighbours
          .filter((other) => other.column === slot.column + (forwards ? -1 : 1))
          .map(({ row }) => row);
        return rows.length > 0 ? rows.reduce((sum, row) => sum + row) / rows.length : slot.row;
      };
      column.sort((a, b) => level(a) - level(b));
      column.forEach((slot, index) => {
        slot.row = index - (column.length - 1) / 2;
      });
    }
  }
}

/**
 * Spreads the columns over the window; in a narrow one they become rows.
 * @param {cytoscape.Core} graph
 * @param {Slot[][]} columns
 */
function spacing(graph, columns) {
  const widest = graph.nodes().max((node) => node.boundingBox().w).value;
  const downwards = graph.width() < 500 && columns.every((column) => column.length <= 4);
  // A picture that must shrink to fit the height can be wider.
  const tallest = MIN_ROW_GAP * Math.max(...columns.map((column) => column.length));
  const spread =
    Math.min(330, graph.width() / columns.length) * Math.max(1, tallest / graph.height());
  const columnGap = Math.max(100, 1.3 * widest, spread);
  // A picture that must shrink to fit the width can be taller.
  const height = (graph.height() - 60) * Math.max(1, (columnGap * columns.length) / graph.width());
  /** @param {Slot} slot */
  const rowGap = ({ column }) =>
    Math.max(MIN_ROW_GAP, Math.min(95, height / columns[column].length));
  return {
    /** @param {Slot} slot */
    positionOf: (slot) =>
      downwards
        ? { x: slot.row * (widest + 20), y: slot.column * 70 }
        : { x: slot.column * columnGap, y: slot.row * rowGap(slot) },
    /** @param {Slot} slot whose label may have no room under it */
    isCrowded: (slot) => !downwards && rowGap(slot) < 45,
  };
}

/**
 * Leads an edge through some points. Cytoscape measures them along and across its straight line.
 * @param {cytoscape.EdgeSingular} edge
 * @param {cytoscape.Position[]} points from its source to its target
 */
function route(edge, [from, ...points]) {
  const to = points.pop() ?? from;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  edge.data({
    along: points.map(({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / length ** 2),
    across: points.map(({ x, y }) => ((y - from.y) * dx - (x - from.x) * dy) / length),
  });
}
