/** EX cards: voltage sources, or a plane wave. */
import type { DesignInput } from '../../design/document.ts';
import { isFixed } from '../../design/formula/formula.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { toDegrees, toRadians } from '../../math/angles.ts';
import type { Addresses } from './addresses.ts';
import type { Card, Fields } from './card.ts';
import { expressionOf, hypot, ONE, textOf, tidy, ZERO } from './operations.ts';
import { segmentName, type Segment } from './segments.ts';

export interface Source {
  readonly card: Card;
  readonly segment: Segment;
  readonly drive: { readonly amplitude: Expression; readonly phase: Expression };
}

export interface Excitation {
  readonly sources: readonly Source[];
  readonly planeWave: DesignInput['planeWave'];
}

const [VOLTAGE, LINEAR_WAVE, RIGHT_WAVE, LEFT_WAVE, SLOPE_VOLTAGE, CURRENT] = [0, 1, 2, 3, 5, 6];

function driveOf(fields: Fields): Source['drive'] {
  const given = fields.terms(4, 2);
  // NEC takes a source of no volts for one of 1 V.
  const [re, im] = given.every(({ value }) => Math.abs(value) < 1e-20) ? [ONE, ZERO] : given;
  if (!isFixed(re) || !isFixed(im)) {
    return isFixed(im) && im.value === 0
      ? { amplitude: expressionOf(re), phase: 0 }
      : { amplitude: expressionOf(hypot([re, im])), phase: `atan2(${textOf(im)}, ${textOf(re)})` };
  }
  const degrees = tidy(toDegrees(Math.atan2(im.value + 0, re.value)));
  return { amplitude: expressionOf(hypot([re, im])), phase: degrees === 0 ? 0 : `${degrees}deg` };
}

function planeWaveOf(fields: Fields, hasGround: boolean, notes: string[]): Excitation['planeWave'] {
  const { card } = fields;
  const kind = fields.integer(0);
  const axisRatio = kind === LINEAR_WAVE ? 0 : fields.term(9).value;
  if (axisRatio !== 0 && axisRatio !== 1)
    throw card.fault(`an elliptical wave of axis ratio ${axisRatio} is not supported; use 0 or 1`);
  if (hasGround && Math.cos(toRadians(fields.term(4).value)) < -1e-14)
    throw card.fault('the wave comes from below the ground');
  if (fields.integer(1) > 1 || fields.integer(2) > 1)
    notes.push(card.says('it steps the wave through several directions. The design has the first.'));
  const [theta, phi, tilt] = fields.terms(4, 3).map((angle) => expressionOf(angle, 'deg'));
  if (axisRatio === 0) return { theta, phi, tilt };
  // NEC gives each of the two axes 1 V/m.
  return { theta, phi, tilt, polarisation: kind === RIGHT_WAVE ? 'rhcp' : 'lhcp', amplitude: 'sqrt(2)' };
}

export function readExcitation(
  cards: readonly Fields[],
  addresses: Addresses,
  hasGround: boolean,
  notes: string[],
): Excitation {
  const sources = new Map<Segment, Source>();
  for (const fields of cards) {
    const { card } = fields;
    fields.require(3);
    const kind = fields.integer(0);
    if ([LINEAR_WAVE, RIGHT_WAVE, LEFT_WAVE].includes(kind)) {
      if (cards.length > 1) throw card.fault('a plane wave must be the only excitation');
      return { sources: [], planeWave: planeWaveOf(fields, hasGround, notes) };
    }
    if (![VOLTAGE, SLOPE_VOLTAGE, CURRENT].includes(kind))
      throw card.fault(`type ${kind}${kind === 4 ? ', a current element in space,' : ''} is not supported`);
    if (kind === CURRENT && cards.length > 1)
      throw card.fault('type 6, a current source, is supported only as the sole source; use type 0');
    if (kind === CURRENT)
      notes.push(card.says('the current source is driven with a voltage. Impedance and gain are the same.'));
    if (kind === SLOPE_VOLTAGE)
      notes.push(card.says('the source of type 5 is a gap over its segment, as for type 0.'));
    const segment = addresses.one(fields, 1);
    const twin = sources.get(segment);
    if (twin) throw card.fault(`${segmentName(segment)} already has the source of line ${twin.card.line}`);
    sources.set(segment, { card, segment, drive: driveOf(fields) });
  }
  return { sources: [...sources.values()], planeWave: undefined };
}
