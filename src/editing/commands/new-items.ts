/** Items that are typed rather than drawn. Each starts at a size that suits the band, clear of what is there. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import { indexIn, partOf, withValue } from '../../design/paths.ts';
import type { RefinementDocument } from '../../design/schema-mesh.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { capitalised } from '../../design/text.ts';
import { tidied } from '../../design/typed-value.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { centreOf, diagonalOf } from '../../math/box.ts';
import { rounded } from '../../math/format.ts';
import { roundDown } from '../../math/round-numbers.ts';
import { withIds } from '../document/ids.ts';
import { hostFor, type Edited } from '../document/items.ts';
import { freshParameterName, partIdentity } from '../document/names.ts';
import { addParameter } from '../parameters/edits.ts';
import { addPart, kindOf, PRESETS } from '../parts/kinds.ts';
import { boxOfParts } from '../parts/layout.ts';
import { flatBoxesOf, groundHeight, roundSize, soundParts, wavelengthOf } from '../parts/measure.ts';
import { addSite } from '../ports/place-site.ts';
import { withCutOut } from '../shapes/booleans.ts';

const twoDigits = (value: number): number => rounded(value, 2);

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
  return by.some(Boolean) ? kindOf(part).shifted(part, by) : part;
}

/** @param key Of one of `PRESETS`. */
export function addPreset(given: DesignDocument, key: string): Edited {
  const { make, standsOnGround = false, fedAt } = PRESETS[key];
  const { id, name } = partIdentity(given, capitalised(key));
  const wavelength = wavelengthOf(given);
  let document = given;
  const parameter = (noun: string, value: number): string => {
    const label = `${name} ${noun}`;
    const own = freshParameterName(document, label);
    document = addParameter(document, { name: own, label, value, unit: document.lengthUnit });
    return own;
  };
  const part = make({ wavelength, of: (share) => twoDigits(share * wavelength), parameter });
  const added = addPart(document, placed(document, part, standsOnGround), name);
  if (fedAt === undefined) return added;
  const at = { kind: 'wire', part: id, along: fedAt } as const;
  return { ...added, document: addSite({ document: withIds(added.document), at }).document };
}

/** In the middle of the selected sheet, or else of the first. */
export function addCutOut(
  document: DesignDocument,
  kind: 'slot' | 'hole',
  selected: readonly string[],
): Edited {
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
export function addGround(document: DesignDocument): Edited {
  const metres = METRES_PER_UNIT[document.lengthUnit];
  const parts = soundParts(document);
  const lowest = boxOfParts(parts)?.low[2] ?? 0;
  const canStand = parts.every((part) => {
    const box = boxOfParts([part]);
    const isLowest = box !== undefined && box.low[2] - lowest <= 1e-6 * diagonalOf(box);
    return (
      !isLowest ||
      (!kindOf(part).isClosed &&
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
export function addRefinement(given: DesignDocument, path: string | undefined): Edited {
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
