/** The mesher's refusal as a problem: on its item, at its place, with what might mend it. */
import type { DesignDocument } from '../../design/document.ts';
import type { InputError } from '../../design/errors.ts';
import { indexIn, itemOf, partOf, valueAt, withValue } from '../../design/paths.ts';
import { tidied } from '../../design/typed-value.ts';
import { formatFrequency, METRES_PER_UNIT } from '../../design/units.ts';
import { TooManyUnknowns } from '../../geometry/cells/budget.ts';
import { nearestOn } from '../../geometry/shapes/nearest.ts';
import { rounded } from '../../math/format.ts';
import { add, distance, subtract, type Vec3 } from '../../math/vec3.ts';
import { removeItems } from '../commands/remove.ts';
import { boxOfParts, soundFigure } from '../parts/layout.ts';
import { hostOfNewSite, placeFor, writtenPoint } from '../ports/first-place.ts';
import { moved, type Mended, type Subject, type Suspicion } from './finding.ts';

/** The place that `placeName` wrote into a message. */
function placeIn(message: string): Vec3 | undefined {
  const [, x, y, z] = (/\(([-+\d.e]+), ([-+\d.e]+), ([-+\d.e]+)\) mm/.exec(message) ?? []).map(Number);
  return z === undefined ? undefined : [x / 1000, y / 1000, z / 1000];
}

function smallerMeshes({ document, design }: Subject): Mended[] {
  const { mesh, band } = document;
  const mends: Mended[] = [];
  if (mesh.refine)
    mends.push({ label: 'Remove the refinements', document: withValue(document, 'mesh.refine', undefined) });
  if (mesh.quality === 'fine')
    mends.push({ label: 'Use the normal mesh', document: withValue(document, 'mesh.quality', 'normal') });
  const box = boxOfParts(design.parts);
  if (box && design.band) {
    // The first modes of a body lie below the frequency at which it is two wavelengths across.
    const toHz = rounded(6e8 / distance(box.low, box.high), 1);
    const from = design.band.fromHz < toHz / 2 ? band.from : formatFrequency(toHz / 5);
    const to = formatFrequency(toHz);
    if (toHz < design.band.toHz)
      mends.push({ label: `Stop the band at ${to}`, document: { ...document, band: { ...band, from, to } } });
  }
  if (mesh.quality !== 'draft')
    mends.push({ label: 'Use a draft mesh', document: withValue(document, 'mesh.quality', 'draft') });
  return mends;
}

function clearOfGround({ document, design }: Subject, path: string): Mended[] {
  const part = design.parts[indexIn(partOf(path) ?? '')];
  const [own, all] = [boxOfParts([part]), boxOfParts(design.parts)];
  if (design.groundZ === undefined || !own || !all) return [];
  const depth = design.groundZ - own.low[2];
  const clearance = rounded(distance(all.low, all.high) / 10, 1);
  const lowered = (z: number): DesignDocument =>
    withValue(document, 'ground.z', tidied(z / METRES_PER_UNIT[document.lengthUnit]));
  const raising = { label: 'Raise it on to the ground', document: moved(document, part, [0, 0, depth]) };
  const lowerings = [0, clearance].map((room) => ({
    label: 'Lower the ground',
    document: lowered(all.low[2] - room),
  }));
  // Raising one part of several could part it from those that it is joined to.
  return design.parts.length === 1 ? [raising, ...lowerings] : [...lowerings, raising];
}

function backOnMetal({ document, design }: Subject, path: string): Mended[] {
  const site = [...(design.circuitry?.ports ?? []), ...(design.circuitry?.loads ?? [])].find(
    ({ field }) => field === path,
  );
  if (!site || site.at.kind === 'curve') return [];
  const { at } = site;
  if (at.kind === 'wire')
    return [{ label: 'Move it to the middle', document: withValue(document, `${path}.at.along`, 0.5) }];
  const hosts = design.parts.filter(({ id }) => at.kind === 'bridge' || id === at.part);
  const figures = hosts.flatMap((part) => soundFigure(part) ?? []);
  const onMetal = (point: Vec3): Vec3 => {
    const below: Vec3[] =
      at.kind === 'bridge' && design.groundZ !== undefined ? [[point[0], point[1], design.groundZ]] : [];
    const candidates = [...figures.map((figure) => nearestOn(figure, point)), ...below];
    return candidates.toSorted((a, b) => distance(a, point) - distance(b, point))[0] ?? point;
  };
  const [from, to] = [at.from, at.to].map(onMetal);
  const span = subtract(at.to, at.from);
  const between = (ends: readonly Vec3[]): Mended => ({
    label: 'Move it on to the metal',
    document: (['from', 'to'] as const).reduce(
      (changed, end, i) =>
        distance(ends[i], at[end]) <= 1e-9 * distance(at.from, at.to)
          ? changed
          : withValue(changed, `${path}.at.${end}`, writtenPoint(ends[i], document)),
      document,
    ),
  });
  const host = hostOfNewSite(document, at.kind === 'strip' ? hosts.map(({ field }) => field) : []);
  const afresh = host === undefined ? undefined : placeFor(document, host);
  const width = valueAt(document, `${path}.at.width`);
  return [
    ...[
      [from, to],
      [from, add(from, span)],
      [subtract(to, span), to],
    ].map(between),
    ...(afresh?.kind === at.kind
      ? [
          {
            label: at.kind === 'bridge' ? 'Put it across the cut-out' : 'Move it to the middle',
            document: withValue(document, `${path}.at`, { ...afresh, ...(width !== undefined && { width }) }),
          },
        ]
      : []),
  ];
}

export function suspicionOf(subject: Subject, refusal: InputError): Suspicion {
  const { message, field } = refusal;
  const path = field === undefined ? '' : itemOf(field);
  const mends = (): Mended[] => {
    if (refusal instanceof TooManyUnknowns) return smallerMeshes(subject);
    if (partOf(path)) return /\bthe ground\b/.test(message) ? clearOfGround(subject, path) : [];
    if (!/^(ports|loads)\[/.test(path)) return [];
    // As when the slot that it fed is gone.
    const deletion = { label: 'Delete it', document: removeItems(subject.document, [path]) };
    return [...backOnMetal(subject, path), deletion];
  };
  return {
    severity: 'error',
    paths: path.includes('[') || path === 'ground' ? [path] : [],
    message,
    at: placeIn(message),
    mends,
  };
}
