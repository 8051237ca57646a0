/** Delete, copy and paste, with what only the geometry can tell: which bridges belong, and where there is room. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { added } from '../../design/formula/write.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { Part } from '../../design/resolved.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import { tidied } from '../../design/typed-value.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { boxOf, diagonalOf, sidesOf, type Box } from '../../math/box.ts';
import { roundDown } from '../../math/round-numbers.ts';
import { distance, subtract } from '../../math/vec3.ts';
import { bridgeFeet } from '../contacts/joints.ts';
import { withIds } from '../document/ids.ts';
import { hostFor, type Edited } from '../document/items.ts';
import { shiftedRegion, shiftedSite } from '../document/shift.ts';
import { TOUCHING } from '../parts/kind.ts';
import { kindOf } from '../parts/kinds.ts';
import { boxesOf, flatBoxesOf, soundParts } from '../parts/measure.ts';
import { copyItems, fitClip, insertItems, type Clip } from './clip.ts';
import { removeItems } from './remove.ts';

const MOST_STEPS_ASIDE = 100;

function feetIn(document: DesignDocument): [string, string[][]][] {
  const design = orFault(() => resolveDesign(document));
  return design instanceof InputError ? [] : [...bridgeFeet(design)];
}

/** A bridge goes too if one of its ends is left with nothing to stand on. */
export function deleteItems(document: DesignDocument, paths: readonly string[]): DesignDocument {
  const named = withIds(document);
  const left = removeItems(named, paths);
  const lost = [
    ...named.parts.flatMap(({ id }, i) => (left.parts.some((part) => part.id === id) ? [] : [`parts[${i}]`])),
    ...(left.ground ? [] : ['ground']),
  ];
  const stranded = feetIn(named).filter(([, ends]) =>
    ends.some((under) => under.length > 0 && under.every((path) => lost.includes(path))),
  );
  return stranded.length > 0 ? removeItems(named, [...paths, ...stranded.map(([path]) => path)]) : left;
}

/** A bridge comes along if it joins the copied parts to each other, or to the ground. */
export function clipOf(document: DesignDocument, paths: readonly string[]): Clip {
  const isOnCopy = (under: readonly string[]): boolean =>
    under.some((path) => path !== 'ground' && paths.includes(path));
  const carried = feetIn(document).filter(
    ([, ends]) => ends.some(isOnCopy) && ends.every((under) => isOnCopy(under) || under.includes('ground')),
  );
  return copyItems(document, [...paths, ...carried.map(([path]) => path)]);
}

/** How far to move boxes along x or y, in the design’s unit, so that none lies exactly on one of `taken`. */
function stepAside(boxes: readonly Box[], taken: readonly Box[], metresPerUnit: number): number[] {
  const sides = sidesOf(boxOf(boxes.flatMap(({ low, high }) => [low, high])));
  const span = Math.max(...boxes.map(diagonalOf));
  const axis = sides[1] < sides[0] ? 1 : 0;
  const wanted = (sides[axis] + span / 5) / metresPerUnit;
  const grid = roundDown(span / 10 / metresPerUnit);
  const along = (steps: number, factor: number): [number, number, number] => {
    const reach = tidied(steps * grid * Math.ceil(wanted / grid)) * factor;
    return axis === 0 ? [reach, 0, 0] : [0, reach, 0];
  };
  const coincides = (steps: number): boolean =>
    boxes.some((box) =>
      taken.some((other) =>
        (['low', 'high'] as const).every(
          (corner) =>
            distance(subtract(other[corner], box[corner]), along(steps, metresPerUnit)) <
            100 * TOUCHING * span,
        ),
      ),
    );
  let steps = 0;
  while (steps < MOST_STEPS_ASIDE && coincides(steps)) steps++;
  return along(steps, 1);
}

/** A part, and each shape or group of shapes in it as a sheet of its own. */
function piecesOf(part: Part): Part[] {
  if (part.kind !== 'sheet' || !('operands' in part.region)) return [part];
  return [part, ...part.region.operands.flatMap((region) => piecesOf({ ...part, region }))];
}

/** A second gap at one place of a wire would hide the first. */
function besideItsTwin<Site extends { at: PlaceDocument }>(
  site: Site,
  others: readonly { at: PlaceDocument }[],
): Site {
  const { at } = site;
  if (at.kind !== 'wire' || typeof at.along !== 'number') return site;
  const places = [0, 0.2, -0.2, 0.4, -0.4, 0.1, -0.1].map((step) => Number(added(at.along, step)));
  const isFree = (along: number): boolean =>
    !others.some(
      (other) => other.at.kind === 'wire' && other.at.part === at.part && other.at.along === along,
    );
  const along = places.find((place, i) => isFree(place) && (i === 0 || (place > 0 && place < 1))) ?? at.along;
  return { ...site, at: { ...at, along } };
}

/** The items keep their place, unless they would lie exactly on their originals: then they go beside them. */
export function pasteClip(given: DesignDocument, clip: Clip, selected: readonly string[] = []): Edited {
  const document = withIds(given);
  const copy = fitClip(clip, document);
  const metresPerUnit = METRES_PER_UNIT[document.lengthUnit];
  const present = soundParts(document);
  const coming = soundParts({ ...copy, parameters: [...document.parameters, ...copy.parameters] });
  const cutFrom = ({ field }: Part): string | null => clip.cutFrom[Number(/\d+/.exec(field))] ?? null;
  const metal = boxesOf(coming.filter((part) => cutFrom(part) === null));
  const by =
    metal.length > 0 ? stepAside(metal, boxesOf(present.flatMap(piecesOf)), metresPerUnit) : [0, 0, 0];

  const parts = copy.parts.map((part, i) => {
    const oldId = clip.cutFrom[i];
    if (typeof oldId !== 'string' || part.kind !== 'sheet')
      return by.some(Boolean) ? kindOf(part).shifted(part, by) : part;
    const host = present.find(
      ({ field }) => field === `parts[${hostFor(document, 'sheet', oldId, selected)}]`,
    );
    const cutOuts = flatBoxesOf(coming.filter((other) => cutFrom(other) === oldId));
    return host && cutOuts.length > 0
      ? {
          ...part,
          region: shiftedRegion(part.region, stepAside(cutOuts, flatBoxesOf(piecesOf(host)), metresPerUnit)),
        }
      : part;
  });
  const placed = <Site extends { at: PlaceDocument }>(site: Site): Site =>
    besideItsTwin(shiftedSite(site, by), [...document.ports, ...document.loads]);
  return insertItems(
    document,
    { ...copy, parts, ports: copy.ports.map(placed), loads: copy.loads.map(placed) },
    clip.cutFrom,
    selected,
  );
}
