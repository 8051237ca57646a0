/** A repaired surface as a part of a design, with the ports that it names. */
import { MAX_SITES } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import type { Metal } from '../common/document.ts';
import type { Surface } from './raw-mesh.ts';

const PART = 'mesh';

export function portNumberOf(curve: string): number | undefined {
  const digits = /^port[ _-]?(\d+)$/i.exec(curve.trim())?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Each curve named `port1`, `port2`, … is a delta gap. */
function portsOn(curves: readonly string[]): Metal['ports'] {
  const names = curves
    .filter((name) => portNumberOf(name) !== undefined)
    .sort((a, b) => portNumberOf(a)! - portNumberOf(b)!);
  if (names.length > MAX_SITES) throw new InputError(`a mesh may name at most ${MAX_SITES} ports`);
  return names.map((name, index) => {
    const number = portNumberOf(name);
    if (index > 0 && portNumberOf(names[index - 1]) === number) {
      throw new InputError(
        `the physical curves ${quote(names[index - 1])} and ${quote(name)} are both port ${number}; rename one`,
      );
    }
    return { id: name, at: { kind: 'curve', part: PART, curve: name } };
  });
}

/** Points that no triangle uses are left out, and the others keep their order. */
export function meshMetalOf({ points, faces, links }: Surface): Metal {
  const used = [...new Set(faces.flatMap((face) => face.corners))].sort((a, b) => a - b);
  const indexOf = new Map(used.map((point, index) => [point, index]));
  const edgesByCurve = new Map<string, [number, number][]>();
  for (const { ends, curve } of links) {
    const [from, to] = ends.map((end) => indexOf.get(end));
    if (curve === undefined || from === undefined || to === undefined) continue;
    if (!edgesByCurve.has(curve)) edgesByCurve.set(curve, []);
    edgesByCurve.get(curve)?.push([from, to]);
  }
  type Triple = [number, number, number];
  const vertices = used.map((point): Triple => [...points[point]]);
  const triangles = faces.map(({ corners }) => corners.map((corner) => indexOf.get(corner)) as Triple);
  const curves = [...edgesByCurve].map(([name, edges]) => ({ name, edges }));
  return {
    parts: [{ kind: 'mesh', id: PART, name: 'Imported mesh', vertices, triangles, curves }],
    ports: portsOn([...edgesByCurve.keys()]),
  };
}
