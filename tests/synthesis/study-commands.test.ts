import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { mergeCommand } from '../../src/cli/merge.ts';
import { optimiseCommand } from '../../src/cli/optimise.ts';
import { studyCommand } from '../../src/cli/study.ts';
import { barePlate, dipole } from './study-bodies.ts';

const folder = mkdtempSync(join(tmpdir(), 'cma-study-'));
const script = fileURLToPath(new URL('../../scripts/cli.mjs', import.meta.url));
const at = (name: string) => join(folder, name);
writeFileSync(at('plate.json'), JSON.stringify(barePlate(50)));
writeFileSync(at('dipole.json'), JSON.stringify(dipole()));
afterAll(() => rmSync(folder, { recursive: true }));

function run(line: string) {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...line.split(' ')], options);
  expect(status, stderr).toBe(0);
  return stdout;
}

describe('study and merge', () => {
  const study = 'study plate.json --vary length=50mm,4.5cm,0mm,30mm';
  let whole = '';
  beforeAll(() => {
    whole = run(`${study} --json`);
    for (const shard of [1, 2])
      writeFileSync(at(`${shard}.json`), run(`${study} --shard ${shard}/2 --threads 1 --json`));
  }, 120_000);

  it('prints solve’s results in order, each with its parameters and with tracked labels', () => {
    const [{ parameters, ...first }, , failed, short] = JSON.parse(whole);
    expect(parameters).toEqual({ length: 0.05 });
    expect(first).toEqual(JSON.parse(run('solve plate.json --json')));
    expect(failed).toEqual({ parameters: { length: 0 }, error: expect.stringContaining('above zero') });
    expect(short.modes[0]).toMatchObject({ label: 'J1', symmetryClass: first.modes[0].symmetryClass });
    expect(Math.abs(short.modes[0].eigenvalues[0])).toBeGreaterThan(Math.abs(short.modes[1].eigenvalues[0]));
  });

  it('merges shards into exactly the unsharded study', () => {
    expect(run('merge 2.json 1.json --json')).toBe(whole);
    expect(run('merge 1.json 2.json')).toMatch(
      /length +Unknowns +J1\n +50 mm +\d+ +2\.\d+ GHz\n[^]*0 mm +not solved/,
    );
  });

  it('names a shard that is missing, repeated, cut off, empty or foreign', async () => {
    const second = readFileSync(at('2.json'), 'utf8');
    writeFileSync(at('cut.json'), second.slice(0, 5000));
    writeFileSync(at('empty.json'), '');
    writeFileSync(at('other.json'), run(`${study} --shard 3/4 --modes 4`));
    const merge = (...names: string[]) => expect(mergeCommand.run(names.map(at))).rejects;
    await merge('1.json').toThrow('2 of 4 points are missing (2, 4); run shard 2/2');
    await merge('1.json', '2.json', '2.json').toThrow('shard 2/2 is repeated');
    await merge('1.json', 'cut.json').toThrow('cut.json: this shard is cut off');
    await merge('1.json', 'empty.json').toThrow('empty.json: this file is empty');
    await merge('other.json', '2.json').toThrow('other.json: from another study');
    await merge('plate.json').toThrow('plate.json: this is not a shard');
  });

  it('takes up a folder where an interrupted run left it', async () => {
    run(`${study} --shard 1/2 --out points`);
    writeFileSync(at('points/point-00002.json'), '[{"parameters":');
    const { ino, mtimeMs } = statSync(at('points/point-00001.json'));
    expect(run(`${study} --out points --json`)).toBe(whole);
    expect(statSync(at('points/point-00001.json'))).toMatchObject({ ino, mtimeMs });
    expect(readdirSync(at('points'))).toHaveLength(4);
    const other = studyCommand.run([at('plate.json'), '--vary', 'length=1,2', '--out', at('points')]);
    await expect(other).rejects.toThrow('belongs to a study with another design');
  });

  it('tabulates two parameters, one of them a port’s place', () => {
    const text = run(
      'study dipole.json --vary length=140:150:2 --vary ports[0].at.along=0.3,0.5 --freq 940MHz',
    );
    expect(text).toMatch(
      /140 mm +0\.3 .*\n *140 mm +0\.5 .*\n *150 mm +0\.3 .*\n *150 mm +0\.5 .* 7\d\.\d+ [+-] j/,
    );
  });

  it.each([
    ['', 'study needs --vary'],
    ['--vary size=1,2', '--vary: there is no parameter "size"; use length or width'],
    ['--vary length=1,1', 'length takes 1 mm twice'],
    ['--vary length=1 --vary length=2', 'varied twice'],
    ['--vary length=1,2 --shard 0/2', '--shard: expected I/N'],
    ['--vary length=1,2 --threads 0', '--threads: expected a whole number'],
  ])('refuses "%s"', async (line, message) => {
    await expect(studyCommand.run([at('plate.json'), ...line.split(' ').filter(Boolean)])).rejects.toThrow(
      message,
    );
  });
});

describe('optimise', () => {
  it('writes the best design, with goals that it then meets at once', () => {
    const found = JSON.parse(
      run('optimise dipole.json --vary length=100:20cm --resonance J1=800MHz -o best.json --json'),
    );
    expect(found).toMatchObject({
      met: true,
      ending: 'met',
      startParameters: { length: 0.15 },
      atBounds: [],
    });
    const [{ resonancesHz }] = JSON.parse(run('solve best.json --json')).modes;
    expect(Math.abs(resonancesHz[0] / 800e6 - 1)).toBeLessThan(0.001);
    expect(resonancesHz[0] / found.goals[0].value).toBeCloseTo(1, 6);
    expect(JSON.parse(readFileSync(at('best.json'), 'utf8'))).toEqual(found.design);
    expect(run('optimise best.json')).toMatch(
      /1 evaluation;[^]*Finer mesh[^]*The goal is met, on the finer mesh too/,
    );
  });

  it('prints the best so far on Ctrl+C', async () => {
    const line =
      'optimise dipole.json --vary length --return-loss 40dB@700MHz:1.2GHz --evaluations 5000 -o so-far.json --json';
    const child = spawn(process.execPath, [script, ...line.split(' ')], { cwd: folder });
    let stdout = '';
    child.stdout.on('data', (chunk) => (stdout += chunk));
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect((await once(child, 'close'))[0]).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({
      ending: 'stopped',
      met: false,
      goals: [{ finerValue: null }],
    });
  });

  it.each([
    ['--vary length', 'the design has no goals'],
    ['--resonance 1GHz', 'names nothing to vary'],
    ['--vary length=1,2 --resonance 1GHz', 'give the bounds as length=MIN:MAX'],
    ['--vary length --return-loss 10dB', '--return-loss: write it like'],
  ])('refuses "%s"', async (line, message) => {
    await expect(optimiseCommand.run([at('dipole.json'), ...line.split(' ')])).rejects.toThrow(message);
  });
});
