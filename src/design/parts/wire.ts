/** A round wire along a polyline, an arc, a loop or a helix. */
import * as z from 'zod';
import { TURN } from '../../math/angles.ts';
import { sum } from '../../math/scalars.ts';
import { distance, type Vec3 } from '../../math/vec3.ts';
import { aboveZero, fieldError } from '../field-errors.ts';
import type { FieldReader } from '../field-reader.ts';
import { resolveAxes } from '../resolve-region.ts';
import type { WirePart, WirePath } from '../resolved.ts';
import { expression, identity, PERFECT, plane, triple, type Expression } from '../schema-parts.ts';
import type { PartDefinition } from './definition.ts';

const circleFields = { centre: triple.optional(), plane: plane.default('xy'), radius: expression };

const schema = z.strictObject({
  kind: z.literal('wire'),
  ...identity,
  radius: expression,
  /** With `points` it is joined to other wires only at its own points, not where they cross it. */
  joins: z.enum(['anywhere', 'points']).optional(),
  /** In S/m or `perfect`, where it differs from the design's. */
  conductivity: expression.optional(),
  path: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('polyline'), points: z.array(triple).min(2) }),
    z.strictObject({ kind: z.literal('arc'), ...circleFields, from: expression, to: expression }),
    z.strictObject({ kind: z.literal('loop'), ...circleFields }),
    z.strictObject({
      kind: z.literal('helix'),
      ...circleFields,
      pitch: expression,
      turns: expression,
      hand: z.enum(['right', 'left']).default('right'),
    }),
  ]),
});

export type WireDocument = z.output<typeof schema>;

/** Relative. Expressions that mean the same point or angle may differ by this much. */
const ROUNDING = 1e-9;

function resolvePolyline(given: readonly Vec3[], field: string): WirePath {
  const steps = given.slice(1).map((point, i) => distance(point, given[i]));
  const tolerance = ROUNDING * sum(steps);
  const repeat = steps.findIndex((step) => step <= tolerance);
  if (repeat >= 0) throw fieldError(`${field}[${repeat + 1}]`, 'this point repeats the one before it');
  const closes = distance(given[0], given[given.length - 1]) <= tolerance;
  return { kind: 'polyline', points: closes ? given.with(-1, given[0]) : given };
}

function resolvePath(path: WireDocument['path'], field: string, read: FieldReader): WirePath {
  if (path.kind === 'polyline') {
    const points = path.points.map((point, i) => read.point(point, `${field}.points[${i}]`));
    return resolvePolyline(points, `${field}.points`);
  }
  const origin = read.point(path.centre, `${field}.centre`);
  const circle = {
    kind: 'arc',
    plane: { origin, ...resolveAxes(path.plane, `${field}.plane`, read) },
    radius: read.positiveLength(path.radius, `${field}.radius`),
  } as const;
  if (path.kind === 'loop') return { ...circle, from: 0, to: TURN, rise: 0 };
  if (path.kind === 'helix') {
    const turns = aboveZero(read.number(path.turns, `${field}.turns`), `${field}.turns`);
    const rise = turns * read.positiveLength(path.pitch, `${field}.pitch`);
    return { ...circle, from: 0, to: (path.hand === 'right' ? TURN : -TURN) * turns, rise };
  }
  const [from, to] = [read.angle(path.from, `${field}.from`), read.angle(path.to, `${field}.to`)];
  const turns = Math.abs(to - from) / TURN;
  if (turns < ROUNDING) throw fieldError(`${field}.to`, 'must differ from the angle at which the arc starts');
  if (turns > 1 + ROUNDING)
    throw fieldError(`${field}.to`, 'an arc may span a full turn at most; use a helix');
  return { ...circle, from, to, rise: 0 };
}

/** Surface resistance goes as 1/√σ. */
function resolveLoss(
  { conductivity: own }: WireDocument,
  wireField: string,
  common: Expression | undefined,
  read: FieldReader,
): Pick<WirePart, 'lossFactor'> {
  const field = `${wireField}.conductivity`;
  if (own === undefined) return {};
  if (own === PERFECT) return { lossFactor: 0 };
  if (common === undefined) {
    throw fieldError(field, 'a wire can have its own conductivity only if the design has one too');
  }
  const conductivity = (source: Expression, at: string): number => aboveZero(read.number(source, at), at);
  return { lossFactor: Math.sqrt(conductivity(common, 'conductivity') / conductivity(own, field)) };
}

export function isClosedPath(path: WirePath): boolean {
  if (path.kind === 'polyline') return path.points[0] === path.points.at(-1);
  return path.rise === 0 && Math.abs(path.to - path.from) > TURN * (1 - ROUNDING);
}

export const wire: PartDefinition<typeof schema> = {
  schema,
  lengthKeys: ['radius', 'points', 'centre', 'pitch'],
  resolve: (part, base, read, conductivity) => ({
    ...base,
    kind: 'wire',
    radius: read.positiveLength(part.radius, `${base.field}.radius`),
    path: resolvePath(part.path, `${base.field}.path`, read),
    ...(part.joins === 'points' && { joinsAtPoints: true }),
    ...resolveLoss(part, base.field, conductivity, read),
  }),
};
