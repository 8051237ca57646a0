import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { exportCommand } from '../../src/cli/export.ts';
import { EXPORT_NAMES } from '../../src/export/request.ts';
import { strip } from '../export/bodies.ts';
import { readCsv } from '../export/read-back.ts';

const folder = mkdtempSync(join(tmpdir(), 'cma-export-'));
const script = fileURLToPath(new URL('../../scripts/cli.mjs', import.meta.url));
writeFileSync(join(folder, 'strip.json'), JSON.stringify(strip()));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (line: string) =>
  spawnSync(process.execPath, [script, 'export', ...line.split(' ')], { cwd: folder, encoding: 'utf8' });

it('writes every file from one solve, and lists them', () => {
  const { status, stdout, stderr } = run(
    'strip.json --points 3 --write all --out new/results --at 1.2GHz --json',
  );
  expect(status, stderr).toBe(0);
  const names = readdirSync(join(folder, 'new/results'));
  expect(JSON.parse(stdout).files.toSorted()).toEqual(
    names.map((name) => join('new/results', name)).toSorted(),
  );
  expect(names).toEqual(expect.arrayContaining(['strip.s1p', 'strip-modes.csv', 'strip-matrices.npz']));
  expect(readFileSync(join(folder, 'new/results/strip-currents.csv'), 'utf8')).toContain('at 1200000000 Hz');
});

it('prints one table to standard output', () => {
  const { stdout } = run('strip.json --freq 2GHz,1GHz --write ports.csv --out -');
  expect(readCsv(Buffer.from(stdout))['Frequency (Hz)']).toEqual([1e9, 2e9]);
});

it('refuses an extension that would tell the wrong number of ports', () => {
  const { status, stderr } = run('strip.json --freq 1GHz --out strip.s2p');
  expect([status, stderr]).toEqual([2, expect.stringContaining('must end in .s1p')]);
});

it('never overwrites its input', async () => {
  const mesh = join(folder, 'strip.msh');
  await exportCommand.run([join(folder, 'strip.json'), '--out', mesh]);
  await expect(exportCommand.run([mesh, '--unit', 'mm', '--out', mesh])).rejects.toThrow('is the input');
});

it.each([
  ['', 'say what to write'],
  ['--write plot.png', 'expected all, touchstone'],
  ['--write all --out one.csv', 'for several, name a folder'],
  ['--write matrices.mat --out -', 'not text'],
  ['--write modes.csv --out a.vtu', 'another format'],
  ['--write cuts.csv --phi east', '--phi: expected an angle'],
])('refuses "%s" before solving', async (line, message) => {
  await expect(exportCommand.run(['example:dipole', ...line.split(' ').filter(Boolean)])).rejects.toThrow(
    message,
  );
});

it('names every file in its help and in the manual', () => {
  const manual = readFileSync(new URL('../../docs/reference/exporting.md', import.meta.url), 'utf8');
  for (const name of EXPORT_NAMES) {
    expect(exportCommand.help).toContain(name.split('.')[0]);
    expect(manual).toContain(`\`${name}\``);
  }
});
