/** The feed map's predicted purity against a full solve, on bodies of every kind. */
import { readFileSync } from 'node:fs';
import { it } from 'vitest';
import { importFile } from '../../src/formats/import/import-file.ts';
import { documentOf, example } from '../driven/solve.ts';
import { expectFedAsPredicted } from '../synthesis/fed.ts';

function imported() {
  const file = readFileSync('tests/fixtures/reference/meshes/plate-with-fin.msh');
  const outcome = importFile(file, 'fin.msh', { unit: 'mm' });
  if (outcome.kind !== 'design') throw new Error('not a design');
  return outcome.document;
}

const tilted = documentOf({
  parts: [
    {
      kind: 'sheet',
      plane: { u: [1, 1, 0.3], v: [0, 1, 1] },
      origin: [500, 7, 3],
      region: { kind: 'rectangle', size: [90, 35], rotation: '25deg' },
    },
  ],
});
const patch = documentOf({
  ground: {},
  parts: [{ kind: 'sheet', origin: [0, 0, 4], region: { kind: 'rectangle', size: [57, 45] } }],
});

it.each([
  ['a folded board', 'pad', 'capacitive', 1e9, example('folded-pcb')],
  ['a slotted plane', 'notch', 'inductive', 0.9e9, example('notched-plane')],
  ['a necked plate', 'strip gap', 'inductive', 1.2e9, example('plate-85x40-one-neck')],
  ['a patch over ground', 'pad', 'capacitive', 2.3e9, patch],
  ['a tilted plate far from the origin', 'notch', 'inductive', 1.4e9, tilted],
  ['an imported mesh', 'mesh gap', 'inductive', 2e9, imported()],
] as const)('feeds %s by a %s, as predicted', (_, form, feedKind, hz, document) =>
  expectFedAsPredicted(document, hz, feedKind, form),
);
