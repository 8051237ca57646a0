import { describe, expect, it } from 'vitest';
import type { FarField, Phasors } from '../../src/solver/driven-results.ts';
import type { ModalResult } from '../../src/solver/results.ts';
import { directionOnCut } from '../../src/ui/fields/cut-geometry.ts';
import { farFieldScale, formatValue, radiusOf } from '../../src/ui/fields/far-field.ts';
import { defaultPlane, nearFieldLevels, nearFieldTop, planeGrid } from '../../src/ui/fields/near-plane.ts';
import { listModes, noChoices } from '../../src/ui/modes/identities.ts';
import { formatShare, powerShareIn } from '../../src/ui/modes/power-share.ts';
import { bodyOf } from '../../src/ui/surface/body.ts';
import { atPhase, peakMagnitudes, strongestPhaseDeg } from '../../src/ui/surface/phasors.ts';
import { instantPicture, peakPicture } from '../../src/ui/surface/picture.ts';
import { patternShape } from '../../src/ui/viewport/pattern-shape.ts';
import { evenLines, fieldOn, GHZ, gridMesh, modeWith, resultWith } from './builders.ts';

function phasors(re: number[], im: number[]): Phasors {
  return { re: Float32Array.from(re), im: Float32Array.from(im) };
}

/** 2 m square, upright, with its foot 1 m above the ground. */
const upright = { ...gridMesh(evenLines(-1, 1, 4), evenLines(1, 3, 4), (x, z) => [x, 0, z]), groundZ: 0 };

describe('phasors', () => {
  it('turn with exp(+jωt)', () => {
    expect(atPhase(phasors([0], [1]), 90)[0]).toBeCloseTo(-1);
  });

  it('peak at the semi-major axis of their ellipse', () => {
    const circularThenLinear = phasors([1, 0, 0, 3, 0, 0], [0, 1, 0, 4, 0, 0]);
    expect([...peakMagnitudes(circularThenLinear, 3)]).toEqual([1, 5]);
  });

  it('are strongest when their lag has passed', () => {
    const lagging = phasors([Math.cos(1)], [-Math.sin(1)]);
    expect(Math.abs(strongestPhaseDeg(lagging, Float32Array.of(1)) - 180 / Math.PI)).toBeLessThan(1);
  });

  it('keep one colour scale through a period', () => {
    const { current, charge } = fieldOn(upright, () => [0, 0, 2]);
    const driven = { current: { re: current, im: current.map(() => 0) }, charge: { re: charge, im: charge } };
    const peak = peakPicture(bodyOf(upright), driven, 'current');
    const { values } = instantPicture(bodyOf(upright), driven, peak, 60);
    expect(values.fullScale).toBeCloseTo(2);
    expect(values.levels[7]).toBeCloseTo(0.5);
  });
});

describe('a short dipole’s pattern', () => {
  const re = evenLines(0, Math.PI, 6).flatMap((theta) =>
    Array.from({ length: 5 }, () => [Math.sqrt(1.5) * Math.sin(theta), 0]).flat(),
  );
  const pattern = {
    ...phasors(
      re,
      re.map(() => 0),
    ),
    thetaCount: 7,
    phiCount: 5,
  };
  const probe = { pattern, toGain: 0.5, toRealisedGain: 0.25, toCrossSection: null };
  const scale = farFieldScale(probe, { measure: 'directivity', rangeDb: 20 });

  it('peaks at 1.76 dBi on the horizon, with its nulls on the floor', () => {
    const { levels } = patternShape(pattern, 'total', scale, false);
    expect(scale).toMatchObject({ peakDb: expect.closeTo(1.76), peakThetaDeg: 90, peakPhiDeg: 0 });
    expect([levels[0], levels[5], levels[15]]).toEqual([0, expect.closeTo(1 - 6.02 / 20), 1]);
  });

  it('keeps gain and realised gain apart, and has no cross-section', () => {
    const peaks = (['gain', 'realised gain', 'cross-section'] as const).map((measure) =>
      farFieldScale(probe, { measure, rangeDb: 20 }),
    );
    expect(peaks.map(({ peakDb }) => peakDb)).toEqual([-1.25, -4.26, 1.76].map((db) => expect.closeTo(db)));
    expect(peaks[2].measure).toBe('directivity');
  });

  it('has no φ part, and no lower half over a ground', () => {
    expect(Math.max(...patternShape(pattern, 'phi', scale, false).levels)).toBe(0);
    const heights = patternShape(pattern, 'total', scale, true).positions.filter((_, at) => at % 3 === 2);
    expect(Math.min(...heights)).toBeCloseTo(0);
  });

  it('reads out the hand and the axial ratio', () => {
    const rightHanded: FarField = [
      { re: 1, im: 0 },
      { re: 0, im: -1 },
    ];
    const linear: FarField = [
      { re: 1, im: 0 },
      { re: 0, im: 0 },
    ];
    const parts = ['rhcp', 'lhcp', 'axial ratio'] as const;
    expect(parts.map((part) => formatValue(rightHanded, part, scale))).toEqual([
      '3.0 dBi',
      'none',
      '0.0 dB RHCP',
    ]);
    expect(parts.map((part) => formatValue(linear, part, scale))).toEqual(['−3.0 dBi', '−3.0 dBi', 'linear']);
    expect(
      formatValue(
        [
          { re: 2, im: 0 },
          { re: 0, im: 1 },
        ],
        'axial ratio',
        scale,
      ),
    ).toBe('6.0 dB LHCP');
    expect([rightHanded, linear].map((field) => radiusOf(field, 'axial ratio', scale))).toEqual([1, 0]);
  });
});

describe('polar cuts', () => {
  it('run on through the opposite half-plane', () => {
    expect(directionOnCut({ kind: 'elevation', phiDeg: 30 }, 300)).toEqual({ thetaDeg: 60, phiDeg: 210 });
  });
});

describe('near-field planes', () => {
  const body = bodyOf(upright);

  it('start in front of a flat body, and stop at the ground', () => {
    const { corner, across, up } = planeGrid(body, defaultPlane(body), 8);
    expect(corner[1]).toBeLessThan(0);
    expect(corner[2]).toBeCloseTo(0, 4);
    expect(corner[0] + across[0] / 2).toBeCloseTo(0);
    expect(up[2]).toBeGreaterThan(3);
  });

  it('cannot be moved under the ground', () => {
    const [, , z] = planeGrid(body, { name: 'xy', offset: -1.6 }, 8).corner;
    expect(z).toBeGreaterThan(0);
    expect(z).toBeLessThan(1e-4);
  });

  it('are not washed out by a point on the metal', () => {
    const sizes = new Float32Array(400).fill(2).with(5, 1e6).with(6, 0.2).with(7, 0);
    const levels = nearFieldLevels(sizes, nearFieldTop(sizes));
    expect([levels[0], levels[6], levels[7]]).toEqual([1, expect.closeTo(1 / 3), 0]);
  });
});

describe('power shares', () => {
  const [mode] = listModes(resultWith([modeWith(1, [0, 0, 0])]), noChoices).modes;

  it('are read from the result at the cursor, where the mode may be unresolved', () => {
    const at = (share: number | null) =>
      ({
        frequenciesHz: [GHZ],
        driven: {
          modes: [
            { id: 2, powerShare: [0.7] },
            { id: 1, powerShare: [share] },
          ],
        },
      }) as unknown as ModalResult;
    expect([at(0.2), at(null), undefined].map((result) => powerShareIn(result, mode))).toEqual([
      0.2,
      null,
      null,
    ]);
  });

  it('tell a weak mode from one that is not excited', () => {
    expect([1e-30, 1e-5, 0.123, 1].map(formatShare)).toEqual(['0 %', '< 0.1 %', '12.3 %', '100 %']);
  });
});
