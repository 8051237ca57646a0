/** What the library refuses before it starts a thread. install.test.ts solves with it. */
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { findExample, InputError, loadDesign, solve, type SolveOptions } from '../../src/index.ts';

const mesh = fileURLToPath(new URL('../fixtures/reference/meshes/plate-with-fin.msh', import.meta.url));

it('reads a file, and names the answer that it lacks', async () => {
  await expect(loadDesign(mesh)).rejects.toThrow(/plate-with-fin\.msh: .*answer "unit" with .*mm/);
  const { document } = await loadDesign(mesh, { unit: 'cm' });
  expect([document.lengthUnit, document.parts[0].kind]).toEqual(['cm', 'mesh']);
  await expect(loadDesign('missing.json')).rejects.toThrow(InputError);
});

it('gives a copy of an example, which may be changed freely', async () => {
  (await loadDesign('example:dipole')).document.parts.length = 0;
  expect(findExample('dipole')!.document.parts).not.toEqual([]);
});

it.each([
  [{ modes: 3 }, 'options: unknown key "modes"'],
  [{ frequenciesHz: ['1GHz'] }, 'options.frequenciesHz[0]: expected a number'],
  [{ frequenciesHz: [0] }, 'must be above zero'],
  [{ meshQuality: 'best' }, 'options.meshQuality: expected'],
  [{ frequenciesHz: [1e9], band: { toHz: 2e9 } }, 'not both'],
])('refuses the options %j', async (options, message) => {
  await expect(solve(findExample('dipole')!, options as SolveOptions)).rejects.toThrow(message);
});
