/** Items that are typed rather than drawn. Each starts at a size that suits the band, clear of what is there. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { readParameters } from '../../design/parameters.ts';
import { indexIn, partOf, withValue } from '../../design/paths.ts';
import { resolveBand } from '../../design/resolve.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type { RefinementDocument } from '../../design/schema-mesh.ts';
import type { PartDocument, RegionDocument } from '../../design/schema-parts.ts';
import { tidied } from '../../design/typed-value.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { centreOf, diagonalOf } from '../../math/box.ts';
import { rounded } from '../../math/format.ts';
import { roundDown } from '../../math/round-numbers.ts';
import { freshId, freshName, freshParameterName } from '../document/names.ts';
import { siteIdentity } from '../document/naming.ts';
import { shiftedPart } from '../document/shift.ts';
import { addParameter } from '../parameters/edits.ts';
import { hostFor, withCutOut, type Added } from './clip.ts';
import { boxOfParts } from './layout.ts';
import { flatBoxesOf, groundHeight, soundParts } from './paste.ts';
import { withIds } from './remove.ts';

export type PartKind =
  'plate' | 'disc' | 'dipole' | 'wire' | 'loop' | 'arc' | 'helix' | 'sphere' | 'spheroid';

const twoDigits = (value: number): number => rounded(value, 2);

/** At the band's geometric mean, in the design's unit. It is at most four of those at its top. */
export function wavelengthOf(document: DesignDocument): number {
  const band = orFault(() => resolveBand(document.band, new FieldReader(readParameters(document).scope)));
  const hertz =
    band instanceof InputError ? 2.4e9 : Math.max(Math.sqrt(band.fromHz * band.toHz), band.toHz / 4);
  return SPEED_OF_LIGHT / hertz / METRES_PER_UNIT[document.lengthUnit];
}

/** A round number near this share of the design's size. */
export function roundSize(document: DesignDocument, share: number): number {
  const box = boxOfParts(soundParts(document));
  return roundDown(
    share * (box ? diagonalOf(box) / METRES_PER_UNIT[document.lengthUnit] : wavelengthOf(document) / 2),
  );
}

function partOfKind(kind: PartKind, wavelength: number): PartDocument {
  const of = (share: number): number => twoDigits(share * wavelength);
  const wire = { kind: 'wire', radius: roundDown(wavelength / 240) } as const;
  const circle = { plane: 'xy', radius: of(0.16) } as const;
  const parts: Record<PartKind, PartDocument> = {
    plate: { kind: 'sheet', plane: 'xy', region: { kind: 'rectangle', size: [of(0.49), of(0.33)] } },
    disc: { kind: 'sheet', plane: 'xy', region: { kind: 'ellipse', radii: [of(0.25), of(0.25)] } },
    dipole: {
      ...wire,
      path: {
        kind: 'polyline',
        points: [
          [0, 0, -of(0.24)],
          [0, 0, of(0.24)],
        ],
      },
    },
    wire: {
      ...wire,
      path: {
        kind: 'polyline',
        points: [
          [0, 0, 0],
          [0, 0, of(0.24)],
        ],
      },
    },
    loop: { ...wire, path: { kind: 'loop', ...circle } },
    arc: { ...wire, path: { kind: 'arc', ...circle, from: 0, to: '180deg' } },
    helix: { ...wire, path: { kind: 'helix', ...circle, pitch: of(0.22), turns: 3, hand: 'right' } },
    sphere: { kind: 'sphere', radius: of(0.16) },
    spheroid: { kind: 'spheroid', equatorialRadius: of(0.1), polarRadius: of(0.24) },
  };
  return parts[kind];
}

/** Beside the other parts along x, and above the ground. A plain wire stands on the ground. */
function placed(document: DesignDocument, part: PartDocument, standsOnGround: boolean): PartDocument {
  const metres = METRES_PER_UNIT[document.lengthUnit];
  const [own, others] = [{ ...document, parts: [part] }, document].map((each) =>
    boxOfParts(soundParts(each)),
  );
  if (!own) return part;
  const room = roundDown(wavelengthOf(document) / 10);
  const beyond = (edge: number, ownEdge: number): number =>
    tidied(room * Math.ceil((edge - ownEdge) / metres / room + 1));
  const groundZ = groundHeight(document);
  const isOverGround = groundZ !== undefined;
  const lift = !isOverGround ? 0 : standsOnGround ? groundZ / metres : beyond(groundZ, own.low[2]);
  const by = [others ? beyond(others.high[0], own.low[0]) : 0, 0, lift];
  return by.some(Boolean) ? shiftedPart(part, by) : part;
}

export const FIRST_CIRCUIT = { kind: 'series', inductance: '10nH' } as const;

export function addSite(given: DesignDocument, list: 'ports' | 'loads', at: PlaceDocument): Added {
  const document = withIds(given);
  const path = `${list}[${document[list].length}]`;
  const common = { ...siteIdentity(document, list), at };
  const site = list === 'ports' ? common : { ...common, circuit: FIRST_CIRCUIT };
  return { document: withValue(document, path, site), paths: [path] };
}

/** A dipole comes with its port, and with its length as a parameter. */
export function addPart(given: DesignDocument, kind: PartKind): Added {
  let document = given;
  const id = freshId(document, 'parts', kind);
  const name = freshName(
    kind[0].toUpperCase() + kind.slice(1),
    document.parts.map((other) => other.name),
    ' ',
  );
  let part = partOfKind(kind, wavelengthOf(document));
  if (kind === 'dipole' && part.kind === 'wire' && part.path.kind === 'polyline') {
    const length = freshParameterName(document, `${name} length`);
    const value = 2 * Number(part.path.points[1][2]);
    document = addParameter(document, {
      name: length,
      label: `${name} length`,
      value,
      unit: document.lengthUnit,
    });
    part = {
      ...part,
      path: {
        kind: 'polyline',
        points: [
          [0, 0, `-${length}/2`],
          [0, 0, `${length}/2`],
        ],
      },
    };
  }
  const path = `parts[${document.parts.length}]`;
  document = withValue(document, path, { id, name, ...placed(document, part, kind === 'wire') });
  if (kind === 'dipole')
    document = addSite(document, 'ports', { kind: 'wire', part: id, along: 0.5 }).document;
  return { document, paths: [path] };
}

/** In the middle of the selected sheet, or else of the first. */
export function addCutOut(
  document: DesignDocument,
  kind: 'slot' | 'hole',
  selected: readonly string[],
): Added {
  const index = hostFor(document, 'sheet', '', selected);
  const [box] = flatBoxesOf(soundParts(document).filter(({ field }) => field === `parts[${index}]`));
  if (!box) throw new InputError(`A ${kind} needs a sheet to be cut from.`);
  const metres = METRES_PER_UNIT[document.lengthUnit];
  const [s, t] = [0, 1].map((axis) => (box.high[axis] - box.low[axis]) / metres);
  const [x, y] = centreOf(box).map((middle) =>
    Math.abs(middle / metres) < 1e-9 * s ? 0 : tidied(middle / metres),
  );
  const least = Math.min(s, t);
  const [long, narrow] = [twoDigits(0.75 * Math.max(s, t)), roundDown(least / 15)];
  const cutOut: RegionDocument =
    kind === 'slot'
      ? { kind: 'rectangle', name: 'Slot', centre: [x, y], size: s < t ? [narrow, long] : [long, narrow] }
      : {
          kind: 'ellipse',
          name: 'Hole',
          centre: [x, y],
          radii: [twoDigits(least / 6), twoDigits(least / 6)],
        };
  return withCutOut(document, index, cutOut);
}

/** Just under the lowest metal, so that upright metal stands on it; further down where that would not do. */
export function addGround(document: DesignDocument): Added {
  const metres = METRES_PER_UNIT[document.lengthUnit];
  const parts = soundParts(document);
  const lowest = boxOfParts(parts)?.low[2] ?? 0;
  const canStand = parts.every((part) => {
    const box = boxOfParts([part]);
    const isLowest = box !== undefined && box.low[2] - lowest <= 1e-6 * diagonalOf(box);
    return (
      !isLowest ||
      (part.kind !== 'spheroid' &&
        Math.abs(lowest) <= 1e-6 * diagonalOf(box) &&
        box.high[2] - lowest > 1e-6 * diagonalOf(box))
    );
  });
  const room = roundDown(wavelengthOf(document) / 10);
  return {
    document: {
      ...document,
      ground: { z: canStand ? 0 : tidied(room * Math.floor(lowest / metres / room - 1)) },
    },
    paths: ['ground'],
  };
}

/** Of the part, port or load at `path`; round a point if there is none. */
export function addRefinement(given: DesignDocument, path: string | undefined): Added {
  const document = withIds(given);
  const [list] = (path ?? '').split('[');
  const radius = roundSize(document, 0.1);
  const idIn = (items: readonly { id?: string }[], at: string | undefined): string =>
    items[indexIn(at ?? '')].id ?? '';
  let entry: RefinementDocument = { kind: 'point', centre: [0, 0, 0], radius, factor: 3 };
  if (list === 'parts') entry = { kind: 'part', part: idIn(document.parts, partOf(path ?? '')), factor: 1.5 };
  if (list === 'ports') entry = { kind: 'port', port: idIn(document.ports, path), radius, factor: 3 };
  if (list === 'loads') entry = { kind: 'load', load: idIn(document.loads, path), radius, factor: 3 };
  const refine = [...(document.mesh.refine ?? []), entry];
  return {
    document: withValue(document, 'mesh.refine', refine),
    paths: [`mesh.refine[${refine.length - 1}]`],
  };
}
