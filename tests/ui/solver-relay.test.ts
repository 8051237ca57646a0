import { describe, expect, it, vi } from 'vitest';
import { SolverRelay } from '../../src/ui/run/solver-relay.ts';

const design = (name) => ({ name, parts: [], modeCount: 8, meshQuality: 'normal' as const });
const request = (name, keepIdentities = false) => ({ design: design(name), keepIdentities, pinnedIds: [] });

function relayOfMocks() {
  const solvers = [];
  const relay = new SolverRelay(() => {
    const solve = vi.fn(async ({ design: { name } }, onEvent) => {
      onEvent({ kind: 'mesh', mesh: name });
      return { kind: 'done' as const, value: name };
    });
    solvers.push({ solve, cancel: vi.fn() });
    return solvers.at(-1);
  });
  return { relay, solvers, runs: () => solvers.map(({ solve }) => solve.mock.calls.length) };
}

describe('solving ahead', () => {
  it('hands over the finished run, its mesh and its solver, with no second run', async () => {
    const { relay, solvers, runs } = relayOfMocks();
    await relay.solve(request('first'), vi.fn());
    relay.solveAhead(design('second'));
    expect(relay.active).toBe(solvers[0]);
    const onEvent = vi.fn();
    expect(await relay.solve(request('second'), onEvent)).toEqual({ kind: 'done', value: 'second' });
    expect(onEvent).toHaveBeenCalledWith({ kind: 'mesh', mesh: 'second' });
    expect(relay.active).toBe(solvers[1]);
    expect(runs()).toEqual([1, 1]);
  });

  it('is not used for another design, nor for an edit, whose modes keep their numbers', async () => {
    const { relay, runs } = relayOfMocks();
    relay.solveAhead(design('second'));
    await relay.solve(request('third'), vi.fn());
    await relay.solve(request('second', true), vi.fn());
    expect(runs()).toEqual([2, 1]);
  });
});
