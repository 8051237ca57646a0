import { describe, expect, it } from 'vitest';
import type { Circuitry, Port } from '../../src/design/circuitry.ts';
import { cross, subtract } from '../../src/math/vec3.ts';
import { FIELD_OF_VIEW_DEG, onScreen } from '../../src/ui/viewport/camera.ts';
import { gapSigns, placeLabels, pointsAlong, waveSign } from '../../src/ui/viewport/sign-layout.ts';

function port(name: string, state: Port['state'], im: number): Port {
  const at = { kind: 'curve', part: 'body', curve: name } as const;
  return {
    id: name,
    name,
    field: name,
    at,
    reversed: false,
    state,
    voltage: { re: 0, im },
    reference: { re: 50, im: 0 },
  };
}

const fromAbove = {
  direction: { theta: 0, phi: 0 },
  field: [
    { re: 1, im: 0 },
    { re: 0, im: 1 },
  ],
} as const;

describe('ports', () => {
  const ports = [
    port('A', 'driven', 1),
    port('B', 'driven', -1),
    port('C', 'driven', 0),
    port('D', 'open', 1),
  ];
  const circuitry: Circuitry = {
    ports,
    loads: [],
    network: null,
    planeWave: null,
    conductivity: null,
    observation: { theta: 0, phi: 0 },
  };
  const sites = ports.map(() => ({ from: [0, 0, 0], to: [1, 0, 0] }) as const);
  const notesOf = (given: Circuitry): string[] => gapSigns(given, sites).map(({ note }) => note);

  it('show their phases and states as the solver connects them', () => {
    expect(notesOf(circuitry)).toEqual(['∠ 90°', '∠ −90°', 'shorted', 'open']);
    expect(notesOf({ ...circuitry, planeWave: fromAbove })).toEqual([
      'terminated',
      'terminated',
      'terminated',
      'open',
    ]);
  });

  it('are left out on the mesh of another design', () => {
    expect(gapSigns(circuitry, sites.slice(1))).toEqual([]);
  });
});

it('keeps labels apart and in the view', () => {
  const wish = { half: [20, 6], markHalf: [6, 6] } as const;
  const [first, second] = placeLabels(
    [
      { ...wish, at: [190, 100] },
      { ...wish, at: [192, 101] },
    ],
    [100, 100],
  ).map(({ at }) => at);
  expect(Math.max(first[0], second[0])).toBeLessThanOrEqual(180);
  expect(Math.abs(first[0] - second[0]) >= 40 || Math.abs(first[1] - second[1]) >= 12).toBe(true);
});

it('keeps the labels of a row of ports off its wires and off each other', () => {
  const [middle, half] = [
    [200, 150],
    [28, 8],
  ] as const;
  const ports = [170, 190, 210, 230].map((x) => ({
    at: [x, 150] as const,
    half,
    markHalf: [6, 12] as const,
  }));
  const wires = pointsAlong(
    ports.map(({ at: [x] }) => [
      [x, 120],
      [x, 180],
    ]),
    middle,
  );
  const places = placeLabels(ports, middle, wires).map(({ at }) => at);
  const covers = (label: readonly number[], point: readonly number[], times: number) =>
    [0, 1].every((axis) => Math.abs(label[axis] - point[axis]) < times * half[axis]);
  expect(places.filter((label) => wires.some((point) => covers(label, point, 1)))).toEqual([]);
  expect(
    places.filter((label) => places.some((other) => other !== label && covers(label, other, 2))),
  ).toEqual([]);
});

it('draws a wave from above travelling down, with E turning as exp(+jωt) says', () => {
  const { ray, trace } = waveSign(fromAbove, null);
  expect(ray[1][2]).toBeLessThan(ray[0][2]);
  // x̂ + jŷ turns from +x toward −y.
  expect(cross(subtract(trace[0], ray[0]), subtract(trace[1], ray[0]))[2]).toBeLessThan(0);
});

it('projects a point at the top of the field of view to the top of the screen', () => {
  const fromTenAbove = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 10, 1];
  const top = 10 * Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360);
  expect(onScreen([0, top, 0], fromTenAbove, 400, 300)).toEqual([200, expect.closeTo(0)]);
});
