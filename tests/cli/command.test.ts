/** The built command, run as a user runs it. */
import { spawn, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import type { MeshCheck, ModalResult, Mode } from '../../src/solver/results.ts';
import converged from '../fixtures/reference/converged.json';
import sameMesh from '../fixtures/reference/meshes/same-mesh.json';
import { prism, RECTANGLE, stlText } from '../formats/samples.ts';

interface Output extends Omit<ModalResult, 'modes' | 'driven'> {
  readonly ports: readonly { name: string; inputOhm: ([number, number] | null)[]; resonancesHz: number[] }[];
  readonly driven: { scattering: number[][][][]; modes: { powerShare: number[] }[] } | null;
  readonly modes: readonly (Mode & { readonly resonancesHz: number[] })[];
  readonly sizeMetres: number[];
  readonly meshCheck?: MeshCheck;
  readonly conventions: Record<string, string>;
}

const root = fileURLToPath(new URL('../..', import.meta.url));
const command = join(root, 'dist/node/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'cma-cli-'));
const meshText = readFileSync(join(root, 'tests/fixtures/reference/meshes/plate-with-fin.msh'), 'utf8');
const MAST =
  'CE\nSY f=70\nGW 1 9 0 0 0 0 0 1 .002\nGE 1\nGN 2 0 0 0 13 .005\nEX 0 1 1 0 1\nFR 0 2 0 0 f 3.5\nEN\n';
const DRAFT_PLATE = 'solve example:plate-60x40 --mesh draft';

function run(line: string): SpawnSyncReturns<string> {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 26, timeout: 100_000 } as const;
  return spawnSync(process.execPath, [command, ...line.split(' ')], options);
}

function printedBy(line: string): string {
  const { status, stdout, stderr } = run(line);
  expect(status, stderr).toBe(0);
  return stdout;
}

const json = (line: string): Output => JSON.parse(printedBy(`${line} --json`)) as Output;
const firstResonance = ({ modes }: Output): number => Math.min(...modes.flatMap((mode) => mode.resonancesHz));

function leastEigenvalue({ modes }: Output, point: number): number {
  return modes
    .map(({ eigenvalues }) => eigenvalues[point] ?? Infinity)
    .sort((a, b) => Math.abs(a) - Math.abs(b))[0];
}

beforeAll(() => {
  const build = spawnSync(process.execPath, [join(root, 'scripts/build-node.mjs')], { encoding: 'utf8' });
  expect(build.status, build.stderr).toBe(0);
  writeFileSync(join(folder, 'fin.msh'), meshText);
  writeFileSync(join(folder, 'windows.msh'), `\ufeff${meshText.replaceAll('\n', '\r\n')}`, 'utf16le');
  copyFileSync(join(root, 'tests/fixtures/reference/meshes/necked-dipole.msh'), join(folder, 'dipole.msh'));
  writeFileSync(join(folder, 'cut.msh'), meshText.slice(0, 2000));
  writeFileSync(join(folder, 'broken.json'), '{\n  "version": 1,\n}');
  writeFileSync(join(folder, 'measured.s1p'), '# GHz S RI R 50\n1 0.5 0\n');
  writeFileSync(join(folder, 'foil.stl'), stlText(prism(RECTANGLE, 0.035)));
  writeFileSync(join(folder, 'mast.nec'), MAST);
  writeFileSync(join(folder, 'newer.json'), '{ "version": 99 }');
  writeFileSync(join(folder, 'plate.json'), printedBy('examples plate-60x40'));
});

afterAll(() => rmSync(folder, { recursive: true }));

describe('solve', () => {
  it("finds the plate's resonances over its own band, with only JSON on standard output", () => {
    const { stdout, stderr } = run('solve example:plate-60x40 --json');
    const output = JSON.parse(stdout) as Output;
    expect(stderr).toMatch(/\d% \w/);
    expect([output.frequenciesHz.length, output.frequenciesHz[0], output.frequenciesHz[200]]).toEqual([
      201, 1e9, 1e10,
    ]);
    expect([output.ports, output.driven]).toEqual([[], null]);
    expect(output.unknowns).toBeLessThanOrEqual(1500);
    expect(output.conventions.timeDependence).toContain('+jωt');
    for (const mode of output.modes) expect(mode.eigenvalues).toHaveLength(201);
    const found = output.modes.flatMap((mode) => mode.resonancesHz);
    for (const ghz of converged['plate-60x40'].resonancesGHz.slice(0, 5)) {
      expect(Math.min(...found.map((hz) => Math.abs(hz / 1e9 / ghz - 1)))).toBeLessThan(0.015);
    }
  });

  it('halves the resonance of a saved design when --set doubles its size', () => {
    const small = json(`${DRAFT_PLATE} --from 1GHz --to 3GHz --points 5`);
    const large = json(
      'solve plate.json --mesh draft --set length=12cm --set width=length*2/3 --from 500MHz --to 1.5GHz --points 5',
    );
    expect(firstResonance(small) / firstResonance(large)).toBeCloseTo(2, 2);
  });

  it('gives the same curves with --direct and --no-symmetry', () => {
    const band = `${DRAFT_PLATE} --from 1GHz --to 3GHz --points 3`;
    const [reduced, full] = [json(band), json(`${band} --direct --no-symmetry`)];
    expect([reduced.reducedModel === null, reduced.symmetry.planes.length > 0]).toEqual([false, true]);
    expect([full.reducedModel, full.symmetry.planes]).toEqual([null, []]);
    expect(leastEigenvalue(reduced, 1)).toBeCloseTo(leastEigenvalue(full, 1), 2);
  });

  it('meshes for the frequencies asked, not for the band of the design', () => {
    const [low, high] = ['2GHz', '14GHz'].map((hz) => json(`${DRAFT_PLATE} --freq ${hz} --modes 3`));
    expect(low.modes).toHaveLength(3);
    expect(low.unknowns).toBeLessThan(high.unknowns);
  });

  it('reads a mesh in any encoding and unit, and keeps the order of --freq', () => {
    const inMillimetres = json('solve fin.msh --unit mm --freq 1GHz,3GHz');
    const inCentimetres = json('solve windows.msh --unit cm --freq 300MHz,100MHz');
    expect(inCentimetres.frequenciesHz).toEqual([3e8, 1e8]);
    expect(inCentimetres.sizeMetres[0] / inMillimetres.sizeMetres[0]).toBeCloseTo(10, 9);
    expect(leastEigenvalue(inCentimetres, 1) / leastEigenvalue(inMillimetres, 0)).toBeCloseTo(1, 5);
  });

  it('asks about a thin solid, and then solves it as the plate that it stands for', () => {
    expect(run('solve foil.stl --unit mm').stderr).toMatch(/35 µm thick.*give --thin-solid sheet/);
    const { stdout, stderr } = run('solve foil.stl --unit mm --thin-solid sheet --to 3GHz --json');
    const output = JSON.parse(stdout) as Output;
    expect(firstResonance(output) / 1e9 / converged['plate-60x40'].resonancesGHz[0]).toBeCloseTo(1, 2);
    expect(output.warnings[0]).toMatch(/^Replaced a solid/);
    expect(stderr).toContain(output.warnings[0]);
  });

  it('solves a deck at its own frequencies, which follow --set, once its ground is settled', () => {
    expect(run('solve mast.nec').stderr).toMatch(/line 5: GN 2 .*--perfect-ground/);
    expect(json('solve mast.nec --perfect-ground --set f=72').frequenciesHz).toEqual([72e6, 75.5e6]);
  });

  it('prints tables', () => {
    const band = printedBy(`${DRAFT_PLATE} --from 1GHz --to 3GHz --check-mesh`);
    expect(band).toMatch(/^J\d+ .* 2\.[23]\d* GHz +\d/m);
    expect(band).toMatch(/^Mesh check: \d+ → \d+ unknowns$/m);
    expect(printedBy(`${DRAFT_PLATE} --freq 2.3GHz`)).toMatch(
      /At 2\.3 GHz\nMode .*Significance\nJ\d+ .* 1[78]\d\.\d\d°/,
    );
  });

  it("gives the impedances of a mesh's port, in the order of --freq", () => {
    const order = ['2', '0.8', '3.5', '1.2'] as const;
    const { ports } = json(`solve dipole.msh --unit mm --freq ${order.map((ghz) => `${ghz}GHz`).join()}`);
    expect(ports).toMatchObject([{ name: 'port1', resonancesHz: [] }]);
    order.forEach((ghz, point) => {
      const [resistance, reactance] = sameMesh['necked-dipole'].inputOhm[ghz];
      const [re, im] = ports[0].inputOhm[point]!;
      expect(Math.hypot(re - resistance, im - reactance)).toBeLessThan(
        0.005 * Math.hypot(resistance, reactance),
      );
    });
  });

  it('gives driven results at the points of a band alone, and no impedance for an idle port', () => {
    const { ports, driven } = json('solve example:loop-two-feeds --set V2=0 --points 7');
    expect(ports.map(({ inputOhm }) => inputOhm.filter(Boolean).length)).toEqual([7, 0]);
    expect(ports[0].resonancesHz[0] / 440e6).toBeCloseTo(1, 1);
    expect([ports[1].inputOhm.length, driven!.scattering.length, driven!.modes[0].powerShare.length]).toEqual(
      [7, 7, 7],
    );
    expect(driven!.scattering[3][0][1]).toEqual(
      driven!.scattering[3][1][0].map((part): unknown => expect.closeTo(part, 6)),
    );
  });

  it('prints the match and the power by mode', () => {
    const text = printedBy('solve example:dipole');
    expect(text).toMatch(/^ *9\d\d MHz +7\d\.\d+ [+−] j[\d.]+ Ω +-\d+\.\d\d dB +1\.\d+$/m);
    expect(text).toMatch(/^Under −10 dB: 8\d\d\.?\d* MHz to /m);
    expect(text).toMatch(/ 2\.1\d dBi .* J1 100\.0 %$/m);
  });

  it('keeps the first result when the finer mesh is past the limits', () => {
    const cells = 33;
    const corner = (i: number, j: number): number => i * (cells + 1) + j;
    const grid = (count: number): number[][] =>
      Array.from({ length: count ** 2 }, (_, n) => [Math.floor(n / count), n % count]);
    const vertices = grid(cells + 1).map(([i, j]) => [i, j, 0]);
    const triangles = grid(cells).flatMap(([i, j]) => [
      [corner(i, j), corner(i + 1, j), corner(i, j + 1)],
      [corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)],
    ]);
    const design = {
      version: 1,
      parts: [{ kind: 'mesh', vertices, triangles }],
      band: { from: '1GHz', to: '2GHz' },
    };
    writeFileSync(join(folder, 'dense.json'), JSON.stringify(design));
    const output = json('solve dense.json --freq 1GHz --modes 2 --check-mesh');
    expect([output.modes.length, output.meshCheck]).toEqual([2, undefined]);
    expect(output.warnings.join()).toMatch(/finer mesh cannot be solved.*12,000/);
  });

  it('stays quiet when its reader has gone', async () => {
    const child = spawn(process.execPath, [command, ...`${DRAFT_PLATE} --freq 2GHz --json`.split(' ')]);
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(stderr).not.toMatch(/EPIPE|cma-studio:/);
  });

  it.each([
    ['solve absent.json', /absent\.json: no such file/],
    ['solve plate-60x40', /write example:plate-60x40/],
    ['solve .', /is a folder/],
    ['solve example:plate', /no example "plate"; use plate-60x40, /],
    ['solve broken.json', /broken\.json: line 3, column 1: remove the comma/],
    ['solve newer.json', /version 99/],
    ['solve cut.msh --freq 1GHz', /cut\.msh: line \d+: the file is cut off/],
    ['solve fin.msh --freq 1GHz', /states no unit, and the metal measures [\d.]+ × .*; give --unit/],
    ['solve measured.s1p', /Touchstone file, which holds no metal/],
    ['solve plate.json --refine', /--refine is for mesh and drawing files/],
    ['solve fin.msh --unit mm --freq 1GHz --set length=1', /has no parameters/],
    ['solve plate.json --unit in', /states its own unit, mm/],
    ['solve example:plate-60x40 --set lenght=70', /no parameter "lenght"; use length or width/],
    ['solve example:plate-60x40 --set length=2GHz', /parameter length: expected a length/],
    ['solve example:plate-60x40 --set length=-5', /must be above zero, but "length" comes to -5/],
    ['solve example:plate-60x40 --freq 5THz', /frequency|wavelength/],
    ['solve example:plate-60x40 --points 999999999', /points/],
    ['solve example:plate-60x40 --bogus', /unknown option/],
  ])('answers %s with one line', (line, message) => {
    const { status, stdout, stderr } = run(`${line} --json`);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^cma-studio: [^\n]+\n$/);
    expect(stderr).toMatch(message);
  });
});

describe('the other commands', () => {
  it('print the version, the help and the examples', () => {
    expect(printedBy('--version')).toBe(`${version}\n`);
    expect(printedBy('solve --help')).toContain('--check-mesh');
    expect(printedBy('examples')).toMatch(/^plate-60x40 .* 4\.3\.1 +length=60mm width=40mm$/m);
  });
});

describe('npm run cli', () => {
  it('finds a file in the folder where it was typed, and adds nothing to the output', () => {
    const { stdout, stderr } = spawnSync(
      'npm run -s cli -- solve plate-with-fin.msh --unit mm --freq 1GHz --json',
      {
        cwd: join(root, 'tests/fixtures/reference/meshes'),
        encoding: 'utf8',
        shell: true,
      },
    );
    expect(stdout, stderr).toMatch(/^\{/);
    expect((JSON.parse(stdout) as Output).frequenciesHz).toEqual([1e9]);
  });
});
