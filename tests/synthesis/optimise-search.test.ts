/** The method, on functions whose minima are known. */
import { expect, it } from 'vitest';
import { search } from '../../src/synthesis/optimise/search.ts';

type Numbers = readonly number[];
const squares = (values: Numbers) => values.reduce((sum, x) => sum + x * x, 0);

async function minimise(
  respond: (place: Numbers) => Numbers | null,
  start: Numbers,
  budget: number,
  goal = -1,
  costOf = squares,
) {
  const path: Numbers[] = [];
  let best = { place: start, cost: Infinity };
  const ending = await search({
    start,
    budget,
    costOf,
    evaluate: async (place) => {
      path.push(place);
      const responses = respond(place);
      if (!responses) return null;
      if (costOf(responses) < best.cost) best = { place, cost: costOf(responses) };
      return { responses, isGoodEnough: costOf(responses) <= goal };
    },
  });
  expect(path.flat().every((x) => x >= 0 && x <= 1)).toBe(true);
  expect(path.length).toBeLessThanOrEqual(budget);
  return { ...best, ending, path };
}

const near = (place: Numbers, digits: number) => place.map((x) => expect.closeTo(x, digits));

it('finds a root in a few evaluations', async () => {
  const { place, ending } = await minimise(([x]) => [Math.log((0.4 + x) / 1.2)], [0.1], 8, 1e-6);
  expect([ending, place]).toEqual(['met', near([0.8], 2)]);
});

it('follows Rosenbrock’s valley, the same way each time', async () => {
  const valley = (place: Numbers) => {
    const [x, y] = place.map((share) => 4 * share - 2);
    return [10 * (y - x * x), 1 - x];
  };
  const first = await minimise(valley, [0.2, 0.75], 100, 1e-4);
  expect([first.ending, first.place]).toEqual(['met', near([0.75, 0.75], 1)]);
  expect((await minimise(valley, [0.2, 0.75], 100, 1e-4)).path).toEqual(first.path);
});

it('finds the line that is nearest to a parabola at its worst, where the cost has creases', async () => {
  // Chebyshev: on [0, 1] it is t − 1/8.
  const errors = ([a, b]: Numbers) =>
    Array.from({ length: 21 }, (_, i) => (i / 20) ** 2 - (2 * a * i) / 20 + b);
  const { place } = await minimise(errors, [0.9, 0.9], 15, -1, (values) => Math.max(...values.map(Math.abs)));
  expect(place).toEqual(near([0.5, 0.125], 3));
});

it('stops on a bound, and knows that it has settled', async () => {
  const { place, ending } = await minimise(([x, y]) => [x - 1.3, y - 0.4], [0.2, 0.9], 200);
  expect([ending, place]).toEqual(['settled', [1, expect.closeTo(0.4, 2)]]);
});

it('is not misled by noise in six variables', async () => {
  const noisy = (place: Numbers) =>
    place.map(
      (x, i) =>
        Math.sinh(x - 0.7) + 0.3 * (place[(i + 1) % 6] - 0.7) + 1e-3 * Math.sin(1e5 * squares(place) + i),
    );
  const { place } = await minimise(noisy, [0.1, 0.2, 0.3, 0.1, 0.9, 0.5], 40, 2e-5);
  expect(place).toEqual(near([0.7, 0.7, 0.7, 0.7, 0.7, 0.7], 1.7));
});

it('starts from where there is no design, and keeps out of there', async () => {
  const { place } = await minimise(([x, y]) => (x < 0.55 ? null : [x - 0.3, y - 0.2]), [0.1, 0.1], 80);
  expect(place).toEqual(near([0.55, 0.2], 1.3));
});

it('leaves a local minimum', async () => {
  const { ending, place } = await minimise(
    ([x]) => [Math.min(0.2 + (x - 0.1) ** 2, 2 * Math.abs(x - 0.8))],
    [0.05],
    40,
    1e-5,
  );
  expect([ending, place]).toEqual(['met', near([0.8], 2)]);
});

it('ends where there is no design at all', async () => {
  expect((await minimise(() => null, [0.5], 10)).ending).toBe('budget');
});
