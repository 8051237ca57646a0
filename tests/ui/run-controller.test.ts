import { setImmediate as settle } from 'node:timers/promises';
import { expect, it } from 'vitest';
import type { ResolvedDesign } from '../../src/design/resolved.ts';
import type { ModalResult } from '../../src/solver/results.ts';
import { latestWins } from '../../src/ui/run/latest-wins.ts';
import { RunController, STARTING, type RunStatus, type Solution } from '../../src/ui/run/run-controller.ts';
import type { Outcome, SolveEvent, SolveRequest } from '../../src/workers/studio-protocol.ts';
import { gridMesh, modeWith, resultWith } from './builders.ts';

const result = resultWith([modeWith(1, [-1, 1])]);
const mesh = gridMesh([0, 1], [0, 1], (s, t) => [s, t, 0]);

/** Designs of one `shape` share a mesh. */
function design(name: string, shape: string = name): ResolvedDesign {
  return { name, parts: [], groundZ: shape.charCodeAt(0), modeCount: 8, meshQuality: 'fine' };
}

interface Run {
  readonly request: SolveRequest;
  readonly emit: (event: SolveEvent) => void;
  readonly end: (outcome: Outcome<ModalResult>) => void;
}

/** A controller over a solver whose runs end when the test says so. */
function rig(): { controller: RunController; runs: Run[]; shown: Solution[]; statuses: RunStatus[] } {
  const runs: Run[] = [];
  const shown: Solution[] = [];
  const statuses: RunStatus[] = [];
  const solve = (request: SolveRequest, emit: Run['emit']): Promise<Outcome<ModalResult>> =>
    new Promise((end) => {
      runs.at(-1)?.end({ kind: 'cancelled' });
      runs.push({ request, emit, end });
      emit({ kind: 'mesh', mesh: { ...mesh }, unknowns: 1 });
    });
  const controller = new RunController(
    { solve },
    {
      onStatus: (status) => statuses.push(status),
      onMesh: () => undefined,
      onSolution: async (solution) => void shown.push(solution),
      modesToFollow: () => (shown.length > 0 ? [7] : null),
    },
  );
  return { controller, runs, shown, statuses };
}

async function finish(
  run: Run,
  outcome: Outcome<ModalResult> = { kind: 'done', value: result },
): Promise<void> {
  run.end(outcome);
  await settle();
}

it('keeps one draft in flight, then takes the latest value', async () => {
  const { controller, runs, shown } = rig();
  for (const name of ['a', 'b', 'c']) void controller.follow(design(name), true);
  expect(runs).toHaveLength(1);
  await finish(runs[0]);
  await finish(runs[1]);
  expect(runs.map(({ request }) => `${request.design.name} ${request.design.meshQuality}`)).toEqual([
    'a draft',
    'c draft',
  ]);
  expect(shown.map(({ isDraft }) => isDraft)).toEqual([true, true]);
});

it('drops waiting drafts on release, and drafts again on the next drag', async () => {
  const { controller, runs, shown } = rig();
  void controller.follow(design('a'), true);
  void controller.follow(design('b'), true);
  void controller.solve(design('b'));
  await finish(runs[1]);
  expect(shown).toMatchObject([{ design: { name: 'b' }, isDraft: false }]);
  void controller.follow(design('c'), true);
  expect(runs.map(({ request }) => request.design.meshQuality)).toEqual(['draft', 'fine', 'draft']);
});

it('ignores a cancelled run and its late events', async () => {
  const { controller, runs, shown, statuses } = rig();
  void controller.solve(design('a'));
  void controller.solve(design('b'));
  runs[0].emit({ kind: 'preview', result });
  await settle();
  expect(shown).toEqual([]);
  expect(statuses.every(({ kind }) => kind === 'solving')).toBe(true);
});

it('keeps identities and pins only once there is a result to follow', async () => {
  const { controller, runs } = rig();
  void controller.solve(design('a'));
  void controller.solve(design('b'));
  await finish(runs[1]);
  void controller.solve(design('c'));
  expect(runs.map(({ request }) => request.keepIdentities)).toEqual([false, false, true]);
  expect(runs[2].request.pinnedIds).toEqual([7]);
});

it('reports a failed draft and goes on to the next', async () => {
  const { controller, runs, statuses } = rig();
  void controller.follow(design('a'), true);
  void controller.follow(design('b'), true);
  await finish(runs[0], { kind: 'failed', message: 'Too many unknowns' });
  expect(statuses).toContainEqual({ kind: 'failed', message: 'Too many unknowns' });
  expect(runs[1].request.design.name).toBe('b');
});

it('follows a slider that keeps the mesh at full quality, with no cancelling and no second run on release', async () => {
  const { controller, runs, shown, statuses } = rig();
  void controller.solve(design('a'));
  await finish(runs[0]);
  statuses.length = 0;
  const steps = ['b', 'c', 'd'].map((name) => design(name, 'a'));
  for (const step of steps) void controller.follow(step, true);
  void controller.follow(steps[2], false);
  expect(runs).toHaveLength(2);
  await finish(runs[1]);
  await finish(runs[2]);

  expect(runs.map(({ request }) => request.design)).toEqual([design('a'), steps[0], steps[2]]);
  expect(new Set(shown.map((solution) => solution.mesh)).size).toBe(1);
  expect(statuses.slice(0, -1).every((status) => status.kind === 'solving' && status.retuning)).toBe(true);
  expect(statuses.at(-1)?.kind).toBe('solved');
});

it('cancels for a change of the sweep, although the mesh stays', () => {
  const { controller, runs } = rig();
  void controller.solve(design('a'));
  void controller.follow({ ...design('a'), modeCount: 3 }, false);
  expect(runs.map(({ request }) => request.design.modeCount)).toEqual([8, 3]);
});

it('does not pass off a result as live after an edit that failed', async () => {
  const { controller, runs, statuses } = rig();
  void controller.solve(design('a'));
  await finish(runs[0]);
  void controller.follow(design('b'), false);
  await finish(runs[1], { kind: 'failed', message: 'Off the metal' });
  void controller.follow(design('c', 'b'), true);
  expect(statuses.at(-1)).toEqual(STARTING);
});

it('serves a burst of requests with the first and the last value', async () => {
  let wanted = 0;
  const served: number[] = [];
  const request = latestWins(async () => {
    served.push(wanted);
    await settle();
  });
  await Promise.all([1, 2, 3, 4].map((value) => ((wanted = value), request())));
  expect(served).toEqual([1, 4]);
  await request();
  expect(served).toEqual([1, 4, 4]);
});
