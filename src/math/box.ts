/** Boxes along the axes, and a tree for finding those near a place. */
import type { Vec3 } from '../design/resolved.ts';
import { norm, subtract } from './vec3.ts';

export interface Box {
  readonly low: Vec3;
  readonly high: Vec3;
}

export function boxOf(points: Iterable<Vec3>): Box {
  const low: [number, number, number] = [Infinity, Infinity, Infinity];
  const high: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  return { low, high };
}

export const sidesOf = ({ low, high }: Box): Vec3 => subtract(high, low);
export const diagonalOf = (box: Box): number => norm(sidesOf(box));

/** Whether the boxes come within `margin` of each other along the first `axes` axes. */
export function boxesMeet(first: Box, second: Box, margin: number, axes: number = 3): boolean {
  for (let axis = 0; axis < axes; axis++) {
    if (first.low[axis] > second.high[axis] + margin || second.low[axis] > first.high[axis] + margin)
      return false;
  }
  return true;
}

/** Such as `(12.5, 3)`, for messages. */
export function formatPlace(point: Vec3, size: number): string {
  const shown = point.map((coordinate) =>
    Math.abs(coordinate) < 1e-7 * size ? 0 : Number(coordinate.toPrecision(5)),
  );
  return `(${shown.slice(0, shown[2] === 0 ? 2 : 3).join(', ')})`;
}

interface Branch extends Box {
  readonly children: readonly Branch[];
  readonly items: readonly number[];
}

const ITEMS_PER_LEAF = 8;
/** Keeps the work in step with the number of boxes. Only fans of slivers, whose boxes all overlap, come near it. */
const mostVisits = (boxes: number): number => 1e6 + 700 * boxes;

export class BoxTree {
  private readonly root: Branch;
  private visits: number = 0;

  constructor(private readonly boxes: readonly Box[]) {
    this.root = this.branchOf(boxes.map((_, index) => index));
  }

  /** Whether it has done all the work that it may, and finds nothing more. */
  get isSpent(): boolean {
    return this.visits > mostVisits(this.boxes.length);
  }

  private branchOf(items: number[]): Branch {
    const { boxes } = this;
    const box = boxOf(items.flatMap((item) => [boxes[item].low, boxes[item].high]));
    if (items.length <= ITEMS_PER_LEAF) return { ...box, children: [], items };
    const sides = sidesOf(box);
    const axis = sides.indexOf(Math.max(...sides));
    const middle = (item: number): number => boxes[item].low[axis] + boxes[item].high[axis];
    items.sort((a, b) => middle(a) - middle(b));
    const halves = [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
    return { ...box, children: halves.map((half) => this.branchOf(half)), items: [] };
  }

  near(box: Box, margin: number): number[] {
    const found: number[] = [];
    const waiting = this.isSpent ? [] : [this.root];
    for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
      this.visits++;
      if (!boxesMeet(branch, box, margin)) continue;
      this.visits += branch.items.length;
      waiting.push(...branch.children);
      for (const item of branch.items) if (boxesMeet(this.boxes[item], box, margin)) found.push(item);
    }
    return found;
  }
}
