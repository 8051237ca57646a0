import { afterAll, describe, expect, it } from 'vitest';
import { ComputeNode } from '../../src/solver/compute/compute-node.ts';
import type { ComputeWorker } from '../../src/solver/compute/pool.ts';
import { analyseModes } from '../../src/solver/run/analyse.ts';
import { Coordinator } from '../../src/workers/coordinator.ts';
import { createNodePool } from '../../src/workers/node-pool.ts';
import type { SolveEvent } from '../../src/workers/studio-protocol.ts';
import { WorkerPool } from '../../src/workers/worker-pool.ts';
import { exampleMesh, solveBand } from '../solver/bodies.ts';

const script = new URL('../../dist/node/compute.node.js', import.meta.url);
const { design, band, mesh } = exampleMesh('plate-85x40');
const request = { design, keepIdentities: true, pinnedIds: [] };

describe('on worker threads', () => {
  const pool = createNodePool({ cores: 3, script });
  afterAll(() => pool.close());

  it('gives the very numbers of one thread', async () => {
    const { result } = await analyseModes(
      mesh,
      { frequencies: { kind: 'band', band, direct: false }, modeCount: 8, useSymmetry: true },
      pool,
    );
    expect(result).toEqual((await solveBand(mesh, band.fromHz, band.toHz, band.points)).result);
  });

  it('streams the mesh and a preview, and lets a new request cancel the one before', async () => {
    const coordinator = new Coordinator(pool);
    expect(coordinator.sample(2e9)).toBeNull();
    const events: SolveEvent['kind'][] = [];
    let second: ReturnType<Coordinator['solve']> | undefined;
    const first = await coordinator.solve(
      { ...request, design: { ...design, meshQuality: 'fine' } },
      (event) => {
        if (event.kind === 'progress' && event.progress.fraction > 0.1)
          second ??= coordinator.solve(request, ({ kind }) => events.push(kind));
      },
    );
    expect(first.kind).toBe('cancelled');
    expect((await second)?.kind).toBe('done');
    expect(events.filter((kind) => kind !== 'progress')).toEqual(['mesh', 'preview']);
    expect(coordinator.sample(2e9)?.modes[0].current).toHaveLength(3 * mesh.triangles.length);
  });
});

it('names the cause when a worker cannot start', async () => {
  const pool = createNodePool({ cores: 1, script: new URL('./missing.js', script) });
  expect(await new Coordinator(pool).solve(request, () => {})).toMatchObject({
    kind: 'failed',
    message: expect.stringMatching(/worker stopped.*missing\.js/s),
  });
  await pool.close();
});

it('reports a worker that runs out of memory, keeps the last result, and solves again', async () => {
  let isDoomed = false;
  const pool = new WorkerPool(1, (onDeath) => {
    const node = new ComputeNode();
    const die = () => new Promise<never>(() => setTimeout(() => onDeath('out of memory')));
    const project: ComputeWorker['project'] = (...given) => (isDoomed ? die() : node.project(...given));
    return { api: Object.assign(Object.create(node), { project }), terminate: () => {} };
  });
  const coordinator = new Coordinator(pool);
  const draft = { ...request, design: { ...design, meshQuality: 'draft' as const } };
  await coordinator.solve(request, () => {});
  isDoomed = true;
  expect(await coordinator.solve(draft, () => {})).toMatchObject({
    kind: 'failed',
    message: expect.stringMatching(/out of memory.*coarser mesh/),
  });
  expect(coordinator.sample(2e9)?.modes[0].current).toHaveLength(3 * mesh.triangles.length);
  isDoomed = false;
  expect((await coordinator.solve(draft, () => {})).kind).toBe('done');
});
