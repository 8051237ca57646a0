/** The manual's recipe for GNU Parallel, which must be installed. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it, vi } from 'vitest';
import { barePlate } from '../synthesis/study-bodies.ts';

const folder = mkdtempSync(join(tmpdir(), 'cma-parallel-'));
afterAll(() => rmSync(folder, { recursive: true }));

const script = fileURLToPath(new URL('../../scripts/cli.mjs', import.meta.url));
const study = [script, 'study', 'plate.json', '--vary', 'length=50mm:30mm:3', '--vary', 'width=35,45'];
const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1e8, stdio: 'pipe' } as const;
const node = (...args: string[]) => execFileSync(process.execPath, args, options);
const parallel = (...args: string[]) =>
  execFileSync(
    'parallel',
    [
      '-q',
      '-j2',
      process.execPath,
      ...study,
      '--threads',
      '1',
      '--shard',
      '{}/3',
      ...args,
      ':::',
      '1',
      '2',
      '3',
    ],
    options,
  );

it('gives the unsharded study through GNU Parallel, also after a job was killed', async () => {
  writeFileSync(join(folder, 'plate.json'), JSON.stringify(barePlate(50)));
  const whole = node(...study, '--json');

  const killed = spawn(process.execPath, [...study, '--out', 'points'], { cwd: folder, stdio: 'ignore' });
  const closed = once(killed, 'close');
  await vi.waitUntil(() => existsSync(join(folder, 'points/point-00001.json')), {
    timeout: 60_000,
    interval: 5,
  });
  killed.kill('SIGKILL');
  await closed;
  expect(readdirSync(join(folder, 'points')).length).toBeLessThan(6);
  parallel('--out', 'points');
  expect(node(script, 'merge', 'points', '--json')).toBe(whole);

  writeFileSync(join(folder, 'together.json'), parallel('--json'));
  expect(node(script, 'merge', 'together.json', '--json')).toBe(whole);
});
