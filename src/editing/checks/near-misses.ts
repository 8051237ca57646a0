/** Gaps so narrow that the two sides were probably meant to be joined. */
import { partOf, valueAt, withValue } from '../../design/paths.ts';
import type { Part, Region, SheetPart } from '../../design/resolved.ts';
import { lowestPointOf, pointAt } from '../../geometry/shapes/curve.ts';
import { nearestOn, type Figure } from '../../geometry/shapes/nearest.ts';
import { WIDTH_PER_RADIUS } from '../../geometry/wires/conductors.ts';
import { boxesMeet, diagonalOf, type Box } from '../../math/box.ts';
import { distance, lerp, subtract, type Vec3 } from '../../math/vec3.ts';
import { bridgeFeet } from '../contacts/joints.ts';
import { TOUCHING } from '../parts/kind.ts';
import { boxOfParts, soundFigure } from '../parts/layout.ts';
import { writtenPoint } from '../ports/first-place.ts';
import { closestApproach, type Approach } from './closest.ts';
import {
  lengthText,
  moved,
  regionsOf,
  shapeAt,
  type Mended,
  type Subject,
  type Suspicion,
} from './finding.ts';

/** A gap is suspect below this share of the larger side's size, and below the second of the smaller's. */
const OF_LARGER = 0.003;
const OF_SMALLER = 0.03;

interface Body {
  readonly part: Part;
  readonly figure: Figure;
  readonly box: Box;
  readonly span: number;
}

function bodyOf(part: Part): Body[] {
  const [figure, box] = [soundFigure(part), boxOfParts([part])];
  return figure && box ? [{ part, figure, box, span: diagonalOf(box) }] : [];
}

const reachBetween = (a: Body, b: Body): number =>
  Math.min(OF_LARGER * Math.max(a.span, b.span), OF_SMALLER * Math.min(a.span, b.span));

function gapWarning(
  paths: readonly string[],
  message: string,
  { from, to }: Approach,
  mends: () => Mended[],
): Suspicion {
  return { severity: 'warning', paths, message, at: lerp(from, to, 0.5), mends };
}

/** @param isSliver The second is a cut-out, and the gap is metal that it leaves. */
function betweenSheets({ document }: Subject, first: Body, second: Body, isSliver: boolean): Suspicion[] {
  const reach = reachBetween(first, second);
  if (!boxesMeet(first.box, second.box, reach)) return [];
  const [one, other] = [first, second].map(({ figure }) => (isSliver ? { curves: figure.curves } : figure));
  const approach = closestApproach(one, other, reach);
  if (!approach || approach.gap <= TOUCHING * Math.max(first.span, second.span)) return [];
  const gap = lengthText(approach.gap, document);
  const message = isSliver
    ? `“${second.part.name}” stops ${gap} short of the edge, and leaves a thread of metal that carries current.`
    : `“${second.part.name}” is ${gap} from “${first.part.name}”. They are not joined, so no current crosses.`;
  const label = isSliver ? 'Move it to the edge' : 'Close the gap';
  const moves = [
    () => moved(document, second.part, subtract(approach.from, approach.to)),
    () => moved(document, first.part, subtract(approach.to, approach.from)),
  ];
  const order = isSliver ? moves.slice(0, 1) : second.span <= 1.5 * first.span ? moves : moves.toReversed();
  const paths = isSliver ? [second.part.field] : [second.part.field, first.part.field];
  return [gapWarning(paths, message, approach, () => order.map((move) => ({ label, document: move() })))];
}

function eachPair(bodies: readonly Body[], check: (first: Body, second: Body) => Suspicion[]): Suspicion[] {
  return bodies.flatMap((second, i) => bodies.slice(0, i).flatMap((first) => check(first, second)));
}

function withinSheet(subject: Subject, sheet: SheetPart): Suspicion[] {
  return regionsOf(sheet.region, `${sheet.field}.region`).flatMap(([region, path]) => {
    if (!('operands' in region) || region.kind === 'intersection') return [];
    const shape = (operand: Region, i: number): Body[] =>
      bodyOf(shapeAt(subject, sheet, operand, `${path}.operands[${i}]`));
    const bodies = region.operands.map(shape);
    if (region.kind === 'union')
      return eachPair(bodies.flat(), (first, second) => betweenSheets(subject, first, second, false));
    const [[base], ...cutOuts] = bodies;
    const isInside = ({ figure }: Body): boolean => {
      const point = pointAt(figure.curves[0], 0);
      return distance(point, nearestOn(base.figure, point)) <= TOUCHING * base.span;
    };
    return base
      ? cutOuts
          .flat()
          .filter(isInside)
          .flatMap((cutOut) => betweenSheets(subject, base, cutOut, true))
      : [];
  });
}

/** A wire's end is free unless it lies on other metal; one that all but does is suspect. */
function atWireEnds({ document, design }: Subject, wire: Body, others: readonly Body[]): Suspicion[] {
  if (wire.part.kind !== 'wire') return [];
  const { path, radius, name, field } = wire.part;
  if (path.kind !== 'polyline') return [];
  const { points } = path;
  const reachTo = (other: Body): number =>
    Math.max(reachBetween(wire, other), Math.min(WIDTH_PER_RADIUS * radius, OF_SMALLER * wire.span));
  const near = others.filter((other) => other !== wire && boxesMeet(wire.box, other.box, reachTo(other)));
  return [0, points.length - 1].flatMap((index) => {
    const end = points[index];
    const targets: { name: string; field: string; to: Vec3; reach: number }[] = [
      ...near.map((other) => ({ ...other.part, to: nearestOn(other.figure, end), reach: reachTo(other) })),
      ...(design.groundZ === undefined
        ? []
        : [
            {
              name: 'Ground',
              field: 'ground',
              to: [end[0], end[1], design.groundZ] as const,
              reach: reachTo(wire),
            },
          ]),
      ...(points.length > 3
        ? [{ name, field, to: points[points.length - 1 - index], reach: reachTo(wire) }]
        : []),
    ];
    const [target] = targets
      .filter(({ to, reach }) => distance(to, end) <= reach)
      .toSorted((a, b) => distance(a.to, end) - distance(b.to, end));
    const gap = target ? distance(target.to, end) : 0;
    if (gap <= TOUCHING * wire.span || (target.field === 'ground' && end[2] < target.to[2])) return [];
    const point = `${field}.path.points[${index}]`;
    // A coordinate that is right already keeps its formula.
    const written = writtenPoint(target.to, document).map((x, axis) =>
      Math.abs(target.to[axis] - end[axis]) < 1e-6 * gap ? valueAt(document, `${point}[${axis}]`) : x,
    );
    const whose = target.field === field ? 'its other end' : `“${target.name}”`;
    const message = `“${name}” ends ${lengthText(gap, document)} from ${whose}. They are not joined, so no current crosses.`;
    return [
      gapWarning([field, target.field], message, { from: end, to: target.to, gap }, () => [
        { label: 'Close the gap', document: withValue(document, point, written) },
      ]),
    ];
  });
}

function overGround({ document, design }: Subject, { part, figure, box, span }: Body): Suspicion[] {
  const from = figure.curves.map(lowestPointOf).reduce((a, b) => (b[2] < a[2] ? b : a));
  const gap = from[2] - (design.groundZ ?? -Infinity);
  if (gap <= TOUCHING * span || gap > OF_LARGER * span || box.high[2] - from[2] < gap) return [];
  const message = `“${part.name}” is ${lengthText(gap, document)} above the ground. They are not joined, so no current crosses.`;
  const approach = { from, to: [from[0], from[1], from[2] - gap] as const, gap };
  return [
    gapWarning([part.field, 'ground'], message, approach, () => [
      { label: 'Close the gap', document: moved(document, part, [0, 0, -gap]) },
    ]),
  ];
}

export function checkNearMisses(subject: Subject): Suspicion[] {
  const bodies = subject.design.parts.flatMap(bodyOf);
  const sheets = bodies.filter(({ part }) => part.kind === 'sheet');
  const found = [
    ...eachPair(sheets, (first, second) => betweenSheets(subject, first, second, false)),
    ...sheets.flatMap((body) =>
      body.part.kind === 'sheet' ? [...withinSheet(subject, body.part), ...overGround(subject, body)] : [],
    ),
    ...bodies.flatMap((body) => atWireEnds(subject, body, bodies)),
  ];
  if (found.length === 0) return [];
  // A gap with a port or load across it is meant.
  const bridges = [...bridgeFeet(subject.design).values()];
  const isBridged = ({ paths }: Suspicion): boolean => {
    const [one, other] = paths.map((path) => partOf(path) ?? path);
    return bridges.some(
      ([a, b]) => (a.includes(one) && b.includes(other)) || (a.includes(other) && b.includes(one)),
    );
  };
  // Two wire ends that face each other tell of the same gap.
  const isRepeat = ({ at, paths }: Suspicion, index: number): boolean =>
    found
      .slice(0, index)
      .some(
        (other) =>
          other.paths.toSorted().join() === paths.toSorted().join() &&
          at &&
          other.at &&
          distance(at, other.at) <= TOUCHING * bodies[0].span,
      );
  return found.filter((suspicion, index) => !isBridged(suspicion) && !isRepeat(suspicion, index));
}
