import { describe, expect, it } from 'vitest';
import type { Circuit, Circuitry } from '../../src/design/circuitry.ts';
import type { WirePath } from '../../src/design/resolved.ts';
import { powerIn } from '../../src/solver/polarisation.ts';
import { refusalOf, resolveWith, sheetOf } from './helpers.ts';

const wireOf = (path: object, id: string = 'rod'): object => ({ kind: 'wire', id, radius: 0.5, path });
const polyline = (...heights: (number | string)[]): object => ({
  kind: 'polyline',
  points: heights.map((z) => [0, 0, z]),
});
const parts = [
  wireOf(polyline(0, 100)),
  wireOf({ kind: 'loop', radius: 10 }, 'ring'),
  sheetOf({ kind: 'rectangle', size: [60, 40] }, { id: 'plate' }),
];
const at = { kind: 'wire', part: 'rod', along: 0.5 };
const withPort = (port: object, rest: object = {}): object => ({
  parts,
  ports: [{ id: 'P1', at, ...port }],
  ...rest,
});
const withLoad = (circuit: object): object => ({ parts, loads: [{ at, circuit }] });
const withNetwork = (...elements: object[]): object => withPort({}, { network: { elements } });
const line = (from: string, to: string, rest: object = { length: 10 }): object => ({
  kind: 'line',
  from,
  to,
  ...rest,
});
const circuitryOf = (changes: object): Circuitry => resolveWith(changes).circuitry!;

function pathOf(path: object): WirePath {
  const [part] = resolveWith({ parts: [wireOf(path)] }).parts;
  if (part.kind !== 'wire') throw new Error('not a wire');
  return part.path;
}

describe('a wire', () => {
  it('becomes an arc if it is a loop or a helix', () => {
    expect(pathOf({ kind: 'loop', radius: 10, plane: 'xz' })).toMatchObject({
      radius: 0.01,
      from: 0,
      to: 2 * Math.PI,
      rise: 0,
      plane: { v: [0, 0, 1] },
    });
    expect(pathOf({ kind: 'helix', radius: 10, pitch: 5, turns: 2, hand: 'left' })).toMatchObject({
      to: -4 * Math.PI,
      rise: 0.01,
    });
  });

  it('closes exactly if it ends within rounding of its start', () => {
    const path = pathOf({
      kind: 'polyline',
      points: [
        [0.3, 0, 0],
        [9, 0, 0],
        [0, 9, 0],
        ['0.1 + 0.2', 0, 0],
      ],
    });
    expect(path.kind === 'polyline' && path.points[3]).toEqual([0.3 * 1e-3, 0, 0]);
  });
});

describe('circuitry', () => {
  it('is absent from a bare body, whose ground is kept', () => {
    const design = resolveWith({ ground: { z: -5 }, conductivity: 5.8e7 });
    expect([design.circuitry, design.groundZ]).toEqual([undefined, -0.005]);
  });

  it('evaluates a port, and wraps its place round a closed wire', () => {
    const port = {
      at: { ...at, part: 'ring', along: '-90deg/360deg' },
      amplitude: 2,
      phase: '-90deg',
      reference: { resistance: 20, reactance: '-0.1kohm' },
    };
    expect(circuitryOf(withPort(port)).ports[0]).toMatchObject({
      at: { along: 0.75, gap: null },
      voltage: { re: 0, im: -2 },
      reference: { re: 20, im: -100 },
    });
  });

  it('makes series circuits of a switch and a varactor', () => {
    const circuitOf = (circuit: object): Circuit => circuitryOf(withLoad(circuit)).loads[0].circuit;
    const diode = { kind: 'switch', onResistance: 3, offCapacitance: '0.15pF' };
    const series = { kind: 'series', resistance: null, inductance: null, capacitance: null };
    expect(circuitOf({ ...diode, on: true })).toEqual({ ...series, resistance: 3 });
    expect(circuitOf({ ...diode, on: false })).toEqual({ ...series, capacitance: 0.15e-12 });
    expect(circuitOf({ kind: 'varactor', capacitance: '2pF', resistance: 1 })).toEqual({
      ...series,
      resistance: 1,
      capacitance: 2e-12,
    });
  });

  it('gives a circular wave its hand as it travels inward', () => {
    const [theta, phi] = circuitryOf({ planeWave: { polarisation: 'rhcp', amplitude: 3, tilt: '30deg' } })
      .planeWave!.field;
    // About −r̂, the right-handed pair of axes is φ̂, θ̂.
    expect(powerIn([phi, theta], 'rhcp')).toBeCloseTo(9, 12);
    expect(powerIn([phi, theta], 'lhcp')).toBeCloseTo(0, 12);
  });

  it('is observed along +z, or on the horizon over a ground', () => {
    expect(circuitryOf(withPort({})).observation).toEqual({ theta: 0, phi: 0 });
    expect(circuitryOf(withPort({}, { ground: {} })).observation).toEqual({ theta: Math.PI / 2, phi: 0 });
  });

  it.each<[string, RegExp, object]>([
    ['parts[0].path.points[2]', /repeats/, { parts: [wireOf(polyline(0, 5, '0.5cm'))] }],
    ['parts[0].path.to', /full turn/, { parts: [wireOf({ kind: 'arc', radius: 9, from: 0, to: '400deg' })] }],
    [
      'parts[0].path.turns',
      /above zero/,
      { parts: [wireOf({ kind: 'helix', radius: 9, pitch: 3, turns: 0 })] },
    ],
    [
      'ports[1].id',
      /already the id of ports\[0\]/,
      {
        parts,
        ports: [
          { id: 'a', at },
          { id: 'a', at },
        ],
      },
    ],
    ['ports[0].at.part', /no part "rood"; use "rod" or "ring"/, withPort({ at: { ...at, part: 'rood' } })],
    ['ports[0].at.part', /"plate" is not a wire/, withPort({ at: { ...at, part: 'plate' } })],
    ['ports[0].at.along', /from 0 to 1/, withPort({ at: { ...at, along: 50 } })],
    [
      'ports[0].at.to',
      /must differ/,
      withPort({ at: { kind: 'bridge', from: [0, 0, 1], to: [0, 0, 1], width: 1 } }),
    ],
    ['ports[0].reference.resistance', /above zero/, withPort({ reference: { reactance: 50 } })],
    ['ports[0].phase', /needs its unit/, withPort({ phase: 90 })],
    ['loads[0].circuit.resistance', /not be negative/, withLoad({ kind: 'series', resistance: -1 })],
    [
      'loads[0].circuit.capacitance',
      /expected a capacitance/,
      withLoad({ kind: 'varactor', capacitance: 1 }),
    ],
    ['loads[0].circuit', /give a resistance/, withLoad({ kind: 'parallel' })],
    ['conductivity', /above zero/, withPort({}, { conductivity: 0 })],
    ['planeWave.theta', /below the ground/, { ground: {}, planeWave: { theta: '120deg' } }],
    ['network', /no port/, { network: { elements: [line('input', 'P1')] } }],
    [
      'ports[0].id',
      /names a node/,
      withPort({ id: 'input' }, { network: { elements: [line('input', 'ground')] } }),
    ],
    ['network.elements[0].to', /nothing else is joined to "p1".*"P1"/, withNetwork(line('input', 'p1'))],
    ['network.elements[1].to', /already ends/, withNetwork(line('input', 'P1'), line('P1', 'P1'))],
    ['network.elements', /no path/, withNetwork(line('input', 'ground'), line('ground', 'P1'))],
    ['network.elements[1]', /floats/, withNetwork(line('input', 'P1'), line('a', 'b'), line('b', 'a'))],
    ['network.elements[0]', /length or a delay/, withNetwork(line('input', 'P1', {}))],
    ['network.elements[0].delay', /expected a time/, withNetwork(line('input', 'P1', { delay: 2 }))],
    [
      'network.elements[0].velocityFactor',
      /at most 1/,
      withNetwork(line('input', 'P1', { length: 9, velocityFactor: 66 })),
    ],
  ])('refuses %s: %s', (field, message, changes) => {
    const refusal = refusalOf(() => resolveWith(changes));
    expect(refusal.field).toBe(field);
    expect(refusal.message).toMatch(message);
  });
});
