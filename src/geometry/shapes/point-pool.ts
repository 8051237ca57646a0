import { distance, type Vec3 } from '../../math/vec3.ts';

/** Wide cells, so that most look-ups visit only one. */
const CELL_IN_TOLERANCES = 37;

/** Numbers points, giving those within a tolerance of each other the same number. */
export class PointPool {
  readonly points: Vec3[] = [];
  private readonly cells: Map<number, number[]> = new Map();

  constructor(readonly tolerance: number) {}

  find(point: Vec3): number | undefined {
    const low = point.map((x) => this.cellOf(x - this.tolerance));
    const high = point.map((x) => this.cellOf(x + this.tolerance));
    for (let i = 0; i <= high[0] - low[0]; i++) {
      for (let j = 0; j <= high[1] - low[1]; j++) {
        for (let k = 0; k <= high[2] - low[2]; k++) {
          for (const index of this.cells.get(hash(low[0] + i, low[1] + j, low[2] + k)) ?? []) {
            if (distance(this.points[index], point) <= this.tolerance) return index;
          }
        }
      }
    }
    return undefined;
  }

  add(point: Vec3): number {
    const known = this.find(point);
    if (known !== undefined) return known;
    const key = hash(this.cellOf(point[0]), this.cellOf(point[1]), this.cellOf(point[2]));
    const cell = this.cells.get(key);
    if (cell) cell.push(this.points.length);
    else this.cells.set(key, [this.points.length]);
    return this.points.push(point) - 1;
  }

  private cellOf(coordinate: number): number {
    return Math.round(coordinate / (CELL_IN_TOLERANCES * this.tolerance));
  }
}

function hash(i: number, j: number, k: number): number {
  return (Math.imul(i, 73856093) + Math.imul(j, 19349663) + Math.imul(k, 83492791)) >> 1;
}
