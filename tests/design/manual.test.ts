import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { readDesignFile } from '../../src/formats/design-file.ts';

it('the example in the manual resolves', () => {
  const page = readFileSync(new URL('../../docs/design-document.md', import.meta.url), 'utf8');
  const [, json] = /```json\n([^`]*)```/.exec(page)!;
  expect(resolveDesign(readDesignFile(json)).parts.map(({ kind }) => kind)).toEqual(['sheet', 'sheet']);
});
