/** The positions of a deck's GRID points, through its CORD1 and CORD2 coordinate systems. */
import { DEGREE } from '../../math/angles.ts';
import { cross, norm, step, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { MAX_DEPTH } from '../common/limits.ts';
import { lineError } from '../text/lines.ts';
import type { Card } from './cards.ts';

type System = (coordinates: Vec3) => Vec3;

/** By the last letter of the card: (r, θ, z) if cylindrical, and (r, θ from z, φ) if spherical. */
function rectangular(letter: string, [a, b, c]: Vec3): Vec3 {
  if (letter === 'C') return [a * Math.cos(b * DEGREE), a * Math.sin(b * DEGREE), c];
  if (letter !== 'S') return [a, b, c];
  const [z, radius] = rectangular('C', [a, b, 0]);
  return rectangular('C', [radius, c, z]);
}

/** From the origin, a point on the z axis and a point in the xz plane. */
function systemThrough(card: Card, [origin, onZ, inXz]: readonly Vec3[]): System {
  const z = unit(subtract(onZ, origin));
  const across = cross(z, unit(subtract(inXz, origin)));
  if (!(norm(across) > 1e-9)) throw lineError(card, `the three points of this ${card.name} lie on one line`);
  const y = unit(across);
  const x = cross(y, z);
  return (coordinates) => {
    const local = rectangular(card.name[5], coordinates);
    return step(step(step(origin, x, local[0]), y, local[1]), z, local[2]);
  };
}

const tripleAt = (card: Card, first: number): Vec3 => [
  card.real(first),
  card.real(first + 1),
  card.real(first + 2),
];

export class Grids {
  readonly cards: Map<number, Card> = new Map();
  /** A CORD1 card may define two systems, so each has the index of its first field. */
  private readonly definitions: Map<number, { readonly card: Card; readonly first: number }> = new Map();
  private readonly systems: Map<number, System> = new Map([[0, (coordinates) => coordinates]]);
  private defaultSystem: number = 0;

  /** Whether the card is one of those that place the points. */
  take(card: Card): boolean {
    if (card.name === 'GRID') {
      const id = card.integer(0, 'number');
      const earlier = this.cards.get(id);
      if (
        earlier &&
        (tripleAt(earlier, 2).join() !== tripleAt(card, 2).join() || earlier.real(1) !== card.real(1))
      ) {
        throw lineError(card, `GRID ${id} is already defined, on line ${earlier.number}`);
      }
      this.cards.set(id, card);
    } else if (card.name === 'GRDSET') {
      this.defaultSystem = card.integer(1, 'system', 0);
    } else if (/^CORD[12][RCS]$/.test(card.name)) {
      for (const first of card.name[4] === '1' && !card.isBlank(4) ? [0, 4] : [0]) {
        this.definitions.set(card.integer(first, 'number'), { card, first });
      }
    } else {
      return false;
    }
    return true;
  }

  positionOf(grid: Card, depth: number = 0): Vec3 {
    return this.system(grid.integer(1, 'system', this.defaultSystem), grid, depth)(tripleAt(grid, 2));
  }

  private system(id: number, user: Card, depth: number): System {
    const known = this.systems.get(id);
    if (known) return known;
    const definition = this.definitions.get(id);
    if (!definition) throw lineError(user, `coordinate system ${id} is not defined by a CORD1 or CORD2 card`);
    const { card, first } = definition;
    if (depth > MAX_DEPTH) {
      throw lineError(
        card,
        `coordinate system ${id} rests on itself, or on over ${MAX_DEPTH} others in a row`,
      );
    }
    const points = [0, 1, 2].map((point) => {
      if (card.name[4] === '2')
        return this.system(card.integer(1, 'system', 0), card, depth + 1)(tripleAt(card, 2 + 3 * point));
      const gridId = card.integer(first + 1 + point, 'three points');
      const grid = this.cards.get(gridId);
      if (!grid) throw lineError(card, `node ${gridId} is not defined`);
      return this.positionOf(grid, depth + 1);
    });
    const system = systemThrough(card, points);
    this.systems.set(id, system);
    return system;
  }
}
