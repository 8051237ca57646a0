import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { readDesignFile } from '../../src/formats/design-file/design-file.ts';

it('the examples in the manual resolve', () => {
  const page = readFileSync(new URL('../../docs/reference/design-document.md', import.meta.url), 'utf8');
  const designs = [...page.matchAll(/```json\n([^`]*)```/g)].map(([, json]) =>
    resolveDesign(readDesignFile(json)),
  );
  expect(designs.map(({ parts }) => parts.map(({ kind }) => kind))).toEqual([['sheet', 'sheet'], ['wire']]);
  expect(designs[1].circuitry?.network?.elements).toHaveLength(1);
});
