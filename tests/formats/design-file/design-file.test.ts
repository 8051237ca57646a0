import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDesignFile } from '../../../src/formats/design-file/design-file.ts';
import { readJson } from '../../../src/formats/design-file/json.ts';
import { documentWith, endsCleanly, refusalOf } from '../../design/helpers.ts';

describe('readDesignFile', () => {
  it('reads a file with a byte-order mark and Windows line ends', () => {
    const text = JSON.stringify(documentWith({ name: 'A "quoted" <b>name</b>' }), null, '\t');
    expect(readDesignFile(`\ufeff${text.replaceAll('\n', '\r\n')}`).name).toBe('A "quoted" <b>name</b>');
  });

  it.each([
    ['{\n  "a": 1,\n}', 'line 3, column 1: remove the comma before this }'],
    ['{\r\n  "a": 1\r\n  "b": 2 }', 'line 3, column 3: expected a comma or }, not quoted text'],
    ['{ // size\n}', 'line 1, column 3: JSON has no comments'],
    ["{ 'a': 1 }", 'line 1, column 3: JSON takes only straight double quotes (")'],
    ['{ a: 1 }', 'line 1, column 3: expected a key in double quotes, not "a"'],
    ['{ "a": 2GHz }', 'line 1, column 8: expected a number or text in double quotes, not "2GHz"'],
    ['{ "a": 1, "a": 2 }', 'line 1, column 11: the key "a" is given twice'],
    ['{ "a": "C:\\data" }', 'line 1, column 8: in quoted text, write a backslash as \\\\ and a tab as \\t'],
    ['{ "a": "cut', 'line 1, column 8: this text has no closing quote on its line'],
    ['{ "a": [1, 2\n', 'line 1, column 13: the file ends before its closing ]'],
    ['{\u00a0}', 'line 1, column 2: expected a key in double quotes, not the space U+00a0'],
    ['{} {}', 'line 1, column 4: expected the end of the file, not "{"'],
    [' \n', 'the file is empty'],
  ])('locates the fault in %j', (text, message) => {
    expect(refusalOf(() => readDesignFile(text)).message).toBe(message);
  });

  it('refuses very deep nesting without overflowing the stack', () => {
    const text = `{ "parts": ${'['.repeat(100_000)}${']'.repeat(100_000)} }`;
    expect(refusalOf(() => readDesignFile(text)).message).toMatch(/nest at most/);
  });

  it('ends in a design or a message, whichever value is replaced', () => {
    const text = JSON.stringify(
      documentWith({ parameters: [{ name: 'a', value: 1, range: { min: 0, max: 2 } }] }),
    );
    const slots = [...text.matchAll(/(?<=[:[,])(?:\d+|"\w+"(?!:))/g)];
    fc.assert(
      fc.property(fc.constantFrom(...slots), fc.json({ maxDepth: 2 }), ({ 0: old, index }, value) =>
        endsCleanly(() => readDesignFile(text.slice(0, index) + value + text.slice(index + old.length))),
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('readJson', () => {
  it('accepts whatever JSON.parse does', () => {
    fc.assert(
      fc.property(fc.json(), (text) => {
        expect(readJson(text)).toEqual(JSON.parse(text));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('leaves no fault for JSON.parse to find', () => {
    const token = fc.constantFrom(
      '{',
      '}',
      '[',
      ']',
      ':',
      ',',
      '"a"',
      '"',
      '\\',
      '1',
      '-',
      '.',
      'null',
      ' ',
      '\n',
    );
    fc.assert(
      fc.property(fc.string({ unit: token, maxLength: 8 }), (text) => endsCleanly(() => readJson(text))),
      { seed: 1, numRuns: 20_000 },
    );
  });
});
