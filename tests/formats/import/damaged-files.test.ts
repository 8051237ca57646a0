/** Every reader of meshes and drawings, on files saved in other ways and on files that are damaged. */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/design/errors.ts';
import { resolveDesign } from '../../../src/design/resolve.ts';
import { proposeImport } from '../../../src/formats/import/import-file.ts';
import { previewOf } from '../../../src/formats/import/preview.ts';
import { designOf } from '../importing.ts';
import {
  dxfBlock,
  dxfCircle,
  dxfLines,
  dxfOf,
  dxfPolyline,
  entity,
  GMSH_41,
  gmshBytes,
  NASTRAN,
  prism,
  RECTANGLE,
  stlBytes,
  stlText,
  svgOf,
} from '../samples.ts';

const ANSWERS = { unit: 'mm', thinSolid: 'sheet' } as const;
const RUNS = Number(process.env.IMPORT_RUNS ?? 200);
const SEED = Number(process.env.IMPORT_SEED ?? 1);

const TEXTS = {
  'a.msh': GMSH_41,
  'a.nas': NASTRAN,
  'a.stl': stlText(prism(RECTANGLE, 0.1), 'pièce'),
  'a.dxf': dxfOf(
    [
      ...dxfLines(RECTANGLE),
      entity('INSERT', 2, 'Trou à', 10, 10, 20, 10, 41, 2, 70, 2, 44, 9),
      dxfPolyline(
        [
          [60, 20],
          [70, 20, 0.5],
          [80, 30],
        ],
        [43, 2],
      ),
      entity('SPLINE', 70, 1, 11, 30, 21, 20, 11, 40, 21, 20, 11, 35, 21, 30),
    ],
    { blocks: dxfBlock('Trou à', dxfCircle(1, 1, 1.5)) },
  ),
  'a.svg': svgOf(
    '<!-- pièce -->\n<g transform="rotate(30 5 5)">\n<path id="p" fill-rule="evenodd" d="M0 0h60v40q-30 9-60 0z\nm9 9a5 4 0 1 0 9 0z"/>\n</g>\n<use href="#p" x="70"/>\n<rect width="9" height="5" rx="1" fill="white"/>',
  ),
};
const FILES = {
  ...TEXTS,
  'b.msh': gmshBytes('4.1'),
  'c.msh': gmshBytes('2.2'),
  'b.stl': stlBytes(prism(RECTANGLE, 0.1)),
};

describe.each(Object.entries(TEXTS))('%s', (_, text) => {
  it.each<[string, string | Uint8Array]>([
    ['a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['CR alone', text.replaceAll('\n', '\r')],
    ['blank lines', `\n\n${text.replaceAll('\n', ' \n\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a legacy code page', Buffer.from(text, 'latin1')],
  ])('is the same with %s', (_, file) => {
    expect(designOf(file, ANSWERS).document).toEqual(designOf(text, ANSWERS).document);
  });
});

/** Faults of the file as a whole, which no one line is to blame for. */
const UNLOCATED =
  /^(?:the file is empty|the mesh has no triangles|the drawing has no closed outline|the outlines have more than)/;

it.each(Object.entries(FILES))(
  '%s ends in a design or a located error, however it is damaged',
  (name, file) => {
    const whole = Buffer.from(file).toString('latin1');
    const patch = fc.constantFrom(
      '',
      '0',
      '7',
      '-',
      '.',
      ',',
      ' ',
      '\n',
      '$',
      '*',
      '"',
      '<',
      'e9',
      'e-9',
      'e300',
      '99999',
      '\0',
      '\u00ff',
    );
    const edit = fc.tuple(fc.nat(whole.length), fc.constantFrom(0, 0, 1, 1, 2, 9, 1e6), patch);
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const damaged = edits.reduce(
          (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed),
          whole,
        );
        const { result } = proposeImport(Buffer.from(damaged, 'latin1'), name, ANSWERS);
        if (result instanceof InputError) {
          if (!UNLOCATED.test(result.message))
            expect(result.message).toMatch(/^(?:line|byte|triangle) \d+: /);
        } else if (result.kind === 'design') {
          resolveDesign(result.document);
          expect(previewOf(result.document).width).not.toBeNaN();
        }
      }),
      { seed: SEED, numRuns: RUNS },
    );
  },
);
