/** Every place where a feed or load stands, or could. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import { InputError } from '../../design/errors.ts';
import type { ResolvedDesign } from '../../design/resolved.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { checkedExtent } from '../../geometry/mesher/measure.ts';
import { lengthOf } from '../../geometry/shapes/curve.ts';
import { buildPanels, type Panel } from '../../geometry/shapes/panel.ts';
import { pathOf } from '../../geometry/shapes/path.ts';
import { boxOfVertices, centreOf, diagonalOf } from '../../math/box.ts';
import { sum } from '../../math/scalars.ts';
import { lerp, subtract, unit } from '../../math/vec3.ts';
import type { Solved } from '../solved.ts';
import { meshSites } from './mesh-sites.ts';
import { obstaclesOf } from './obstacles.ts';
import { rimSites } from './rim-sites.ts';
import type { Coupling, FeedSite } from './site.ts';
import { wireSites, type Setting } from './wire-sites.ts';

/** Sites lie this share of the body's size apart, unless that would give more than about `MOST_SITES`. */
const SPACING = 1 / 32;
const MOST_SITES = 120;
/** Of the body's size. Two feeds much nearer than twice this act as one. */
const LEAST_ROOM = 1 / 16;

export function toleranceOf({ parts }: ResolvedDesign): number {
  return 1e-6 * checkedExtent(parts);
}

export function panelsOf(design: ResolvedDesign): Panel[] {
  return buildPanels(
    design.parts.filter((part) => part.kind === 'sheet'),
    toleranceOf(design),
  );
}

/** The diagonal of the bounding box. */
export function sizeOf(mesh: Mesh): number {
  return diagonalOf(boxOfVertices(mesh.vertices));
}

function settingOf({ document, design, analysis: { mesh } }: Solved, topFrequencyHz: number): Setting {
  const [tolerance, panels, size] = [toleranceOf(design), panelsOf(design), sizeOf(mesh)];
  const edgeLength = sum([
    ...panels.flatMap(({ outline }) => outline.map(lengthOf)),
    ...design.parts.map((part) => (part.kind === 'wire' ? pathOf(part.path, tolerance).length : 0)),
  ]);
  const wavelength = SPEED_OF_LIGHT / topFrequencyHz;
  return {
    design,
    panels,
    obstacles: obstaclesOf(design, mesh, panels, tolerance),
    scale: {
      wavelength,
      size,
      tolerance,
      unit: METRES_PER_UNIT[document.lengthUnit],
      unitName: document.lengthUnit,
    },
    spacing: Math.max(Math.min(SPACING * size, wavelength / 12), edgeLength / MOST_SITES),
    centre: centreOf(boxOfVertices(mesh.vertices)),
  };
}

/** Sized for frequencies up to the one given. Empty where the body has no room for one. */
export function newSites(solved: Solved, coupling: Coupling, topFrequencyHz: number): FeedSite[] {
  const setting = settingOf(solved, topFrequencyHz);
  const least = LEAST_ROOM * Math.min(setting.scale.size, setting.scale.wavelength);
  return [
    ...wireSites(coupling, setting),
    ...rimSites(coupling, setting),
    ...(coupling === 'inductive' ? meshSites(solved.analysis.mesh, setting) : []),
  ].map((site) => ({ ...site, room: { ...site.room, radius: Math.max(site.room.radius, least) } }));
}

export function existingSites({ design, analysis: { mesh } }: Solved, form: 'port' | 'load'): FeedSite[] {
  const { ports = [], loads = [] } = design.circuitry ?? {};
  const gaps = (mesh.sites ?? []).slice(form === 'port' ? 0 : ports.length);
  return (form === 'port' ? ports : loads).map(({ id, name }, index) => {
    const { from, to, halfRwgs, weights } = gaps[index];
    const at = lerp(from, to, 0.5);
    return {
      key: `${form} ${id}`,
      form,
      description: `Existing ${form} ${name}`,
      at,
      direction: unit(subtract(to, from)),
      recipe: { form, index },
      cuts: [{ kind: 'halfRwgs', halfRwgs, weights }],
      room: { centre: at, radius: 0 },
    };
  });
}

export function noRoom({ parts }: ResolvedDesign, subject: string, coupling: Coupling): InputError {
  const kinds = new Set(parts.map(({ kind }) => kind));
  const isDrawn = kinds.has('sheet') || kinds.has('wire');
  const reason = isDrawn
    ? 'no wire or free rim has room for one, clear of folds, the ground and other ports'
    : kinds.has('mesh') && coupling === 'capacitive'
      ? 'the shape of an imported mesh cannot be cut'
      : kinds.has('mesh')
        ? 'a gap in an imported mesh must run from rim to rim, and no way across is under 0.4 wavelength'
        : 'a closed surface has no rim to cut, and nothing can be joined to it';
  const advice =
    coupling === 'capacitive' && (isDrawn || kinds.has('mesh'))
      ? 'Try an inductive feed.'
      : 'Draw a wire or a sheet to carry it.';
  return new InputError(`No ${subject} can be placed on this body: ${reason}. ${advice}`);
}
