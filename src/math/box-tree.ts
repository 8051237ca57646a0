/** A tree of boxes, for finding those near a place. */
import { boxesMeet, boxOf, sidesOf, type Box } from './box.ts';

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
