/** What the screen calls each item of a design. */
import type { DesignDocument } from '../../design/document.ts';
import { indexIn, partOf, valueAt } from '../../design/paths.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { isCutOut } from '../../editing/shapes/booleans.ts';

export const ELEMENT_NAMES = { line: 'Line', divider: 'Divider', lumped: 'Lumped part' } as const;

const SHAPE_NAMES: Readonly<Record<RegionDocument['kind'], string>> = {
  rectangle: 'Rectangle',
  ellipse: 'Ellipse',
  polygon: 'Polygon',
  union: 'Union',
  difference: 'Difference',
  intersection: 'Intersection',
};

const SINGLE_NAMES: Readonly<Record<string, string>> = {
  ground: 'Ground',
  network: 'Feed network',
  planeWave: 'Wave',
  conductivity: 'Metal',
  observation: 'Observation',
  band: 'Band',
  modes: 'Band',
  optimise: 'Optimiser',
};

export function nameOf(document: DesignDocument, path: string): string {
  const text = (key: string): string => {
    const value = valueAt(document, `${path}.${key}`);
    return typeof value === 'string' ? value : '';
  };
  const [list] = path.split('[');
  const number = indexIn(path) + 1;
  if (list === 'parameters') return text('name');
  if (list === 'mesh.refine') return `Refinement ${number}`;
  if (list === 'network.elements') return `${Reflect.get(ELEMENT_NAMES, text('kind'))} ${number}`;
  if (list === 'parts' && path !== partOf(path)) {
    return (
      text('name') ||
      (isCutOut(document, path)
        ? `Cut-out ${Math.max(1, number - 1)}`
        : `${Reflect.get(SHAPE_NAMES, text('kind'))}`)
    );
  }
  if (list === path) return SINGLE_NAMES[path] ?? 'Design';
  return text('name') || text('id') || `${text('kind') || list.slice(0, -1)} ${number}`;
}
