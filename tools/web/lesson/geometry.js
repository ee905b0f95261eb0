// Sizes and curves, apart from any element.
/** @import { Box, Edge, Layout, Point } from "./lesson.js" */

export const MARGIN = 14;
const LARGEST_SCALE = 2.4;
const COMFORTABLE_SCALE = 0.8;
export const SMALLEST_READABLE_SCALE = 0.6;

/** The scale at which all of it is in sight. @param {Layout} layout @param {HTMLElement} canvas @returns {number} */
export function fittingScale({ width, height }, canvas) {
  return Math.min(
    (canvas.offsetWidth - 2) / (width + 2 * MARGIN),
    (canvas.offsetHeight - 2) / (height + 2 * MARGIN),
    LARGEST_SCALE,
  );
}

/** A picture that cannot be read whole scrolls with the steps instead. @param {number} fit @returns {number} */
export function readableScale(fit) {
  return fit >= SMALLEST_READABLE_SCALE ? fit : COMFORTABLE_SCALE;
}

/**
 * A mirrored layout if one can be read whole, and otherwise the one that comes out largest.
 * @param {Layout[]} layouts @param {HTMLElement} canvas @returns {Layout}
 */
export function bestLayout(layouts, canvas) {
  /** @type {(layout: Layout) => number} */
  const merit = (layout) => {
    const scale = fittingScale(layout, canvas);
    return scale + (layout.mirror && scale >= COMFORTABLE_SCALE ? LARGEST_SCALE : 0);
  };
  return layouts.reduce((best, layout) => (merit(layout) > merit(best) ? layout : best));
}

/** @param {Point[]} curve the four points of a cubic @param {number} t @returns {Point} */
export function pointOn(curve, t) {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  /** @type {(axis: number) => number} */
  const along = (axis) => curve.reduce((sum, point, i) => sum + weights[i] * point[axis], 0);
  return [along(0), along(1)];
}

/** Where the line from the centre to a point leaves the box. @param {Box} box @param {Point} point @returns {Point} */
function borderTowards({ x, y, width, height }, [farX, farY]) {
  const share = Math.min(width / Math.abs(farX - x), height / Math.abs(farY - y)) / 2;
  return [x + share * (farX - x), y + share * (farY - y)];
}

/** @param {Box} from @param {Box} to @param {number} bend to the left @returns {Point[]} */
function curveBetween(from, to, bend) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = bend / Math.hypot(dx, dy);
  /** @type {Point[]} */
  const [first, second] = [1 / 3, 2 / 3].map((share, i) =>
    from === to
      ? [from.x + 40 * i - 20, from.y - from.height / 2 - 22]
      : [from.x + share * dx + aside * dy, from.y + share * dy - aside * dx],
  );
  return [borderTowards(from, first), first, second, borderTowards(to, second)];
}

/** @param {Box} box @param {Point} point @returns {boolean} */
function touches(box, [x, y]) {
  return Math.abs(x - box.x) < box.width / 2 + 5 && Math.abs(y - box.y) < box.height / 2 + 5;
}

/**
 * On the node's upper border, or on its lower one if that hides fewer arrowheads.
 * @param {Layout} layout @param {number} node @param {number} width @returns {Box}
 */
export function tagBox({ nodes, arrows }, node, width) {
  const { x, y, height } = nodes[node];
  const [above, below] = [-1, 1].map((side) => ({
    x,
    y: y + side * (height / 2 + 4.5),
    width,
    height: 17,
  }));
  /** @type {(box: Box) => number} */
  const hidden = (box) =>
    arrows.filter(({ points }) => touches(box, points[points.length - 1])).length;
  return hidden(below) < hidden(above) ? below : above;
}

/**
 * A curve that touches as few other nodes as it can. It bends, to stay clear of the graph's arrows.
 * @param {Layout} layout @param {Edge} edge @returns {Point[]}
 */
export function freeCurve({ nodes, width, height }, [from, to]) {
  const others = nodes.filter((_, i) => i !== from && i !== to);
  /** @type {(point: Point) => number} */
  const costAt = ([x, y]) => {
    if (others.some((box) => touches(box, [x, y]))) return 5;
    return Math.min(x, y, width - x, height - y) < -MARGIN ? 1 : 0;
  };
  /** @type {(curve: Point[]) => number} */
  const cost = (curve) =>
    Array.from({ length: 30 }, (_, i) => costAt(pointOn(curve, i / 29))).reduce((a, b) => a + b);
  return [24, 50, -24, -50, 80, -80, 120, -120]
    .map((bend) => curveBetween(nodes[from], nodes[to], bend))
    .reduce((best, curve) => (cost(curve) < cost(best) ? curve : best));
}
