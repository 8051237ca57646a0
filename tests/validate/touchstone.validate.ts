/** Touchstone files to and from scikit-rf. */
import { expect, it } from 'vitest';
import { readTouchstone } from '../../src/formats/touchstone/touchstone.ts';
import { writeTouchstone } from '../../src/formats/touchstone/writer.ts';
import type { ComplexMatrix } from '../../src/math/complex-matrix.ts';
import { drivenRods, referredTo } from '../formats/rods.ts';
import { runPython } from './python.ts';

const PRELUDE = `
import json, pathlib, sys, tempfile, numpy, skrf
job = json.load(sys.stdin)
flat = lambda matrices: numpy.ascontiguousarray(matrices).view(float).ravel().tolist()
`;

/** Debian's version keeps [Reference] out of its Network, so the parser is asked. Y = R^-½·(1 + S)⁻¹·(1 − S)·R^-½. */
const READ = `${PRELUDE}
with tempfile.TemporaryDirectory() as folder:
    path = pathlib.Path(folder, "written." + job["extension"])
    path.write_text(job["text"])
    file = skrf.io.touchstone.Touchstone(str(path))
f, s = file.get_sparameter_arrays()
z0 = numpy.array(file.reference, float)
one = numpy.eye(len(z0))
y = numpy.linalg.solve(one + s, one - s) / numpy.sqrt(numpy.outer(z0, z0))
print(json.dumps({"f": f.tolist(), "z0": z0.tolist(), "y": flat(y)}))
`;

const WRITE = `${PRELUDE}
random = numpy.random.default_rng(6)
shape = (3, job["ports"], job["ports"])
s = 0.2 * (random.normal(size=shape) + 1j * random.normal(size=shape))
network = skrf.Network(frequency=skrf.Frequency(100, 300, 3, "MHz"), s=s, z0=75, name="random")
print(json.dumps({"text": network.write_touchstone(return_string=True, form=job["form"]), "s": flat(s)}))
`;

function expectClose(found: readonly number[], wanted: readonly number[]): void {
  expect(found).toHaveLength(wanted.length);
  found.forEach((value, i) => expect(value).toBeCloseTo(wanted[i], 10));
}

it.each([
  ['one port', [referredTo(75)]],
  ['two ports', [{}, {}]],
  ['unlike references', [referredTo(50), referredTo(100), referredTo(25)]],
  ['a complex reference', [referredTo(20, -150), {}, {}]],
  ['five ports', [{}, {}, {}, {}, {}]],
])('scikit-rf finds the admittances in a file written for %s', async (_, ports) => {
  const solved = await drivenRods(ports);
  // An antenna is reciprocal, which would hide a wrong order.
  const admittance = solved.admittance.map((matrix): ComplexMatrix =>
    matrix.map((row, i) => row.map(({ re, im }, j) => ({ re: i > j ? re / 2 : re, im }))),
  );
  const file = writeTouchstone({ ...solved, admittance }, { name: 'Rods à 50 Ω' });
  const { f, z0, y } = runPython<Record<string, number[]>>(['-c', READ], file, 'python3-scikit-rf');
  expect([f, z0]).toEqual([solved.frequenciesHz, solved.ports.map(({ reference }) => reference.re)]);
  expectClose(
    y,
    admittance.flat(2).flatMap(({ re, im }) => [re, im]),
  );
});

it.each([
  [1, 'db'],
  [2, 'ma'],
  [3, 'ri'],
  [6, 'db'],
])('a file of %i ports that scikit-rf writes as %s is read', (ports, form) => {
  const { text, s } = runPython<{ text: string; s: number[] }>(
    ['-c', WRITE],
    { ports, form },
    'python3-scikit-rf',
  );
  const { frequenciesHz, references, scattering } = readTouchstone(text, `random.s${ports}p`);
  expect([frequenciesHz, references[0]]).toEqual([[1e8, 2e8, 3e8], 75]);
  expectClose(scattering.flat(3), s);
});
