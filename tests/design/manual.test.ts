import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { resolveDesign } from '../../src/design/resolve.ts';
import { readDesignFile } from '../../src/formats/design-file/design-file.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const prose = (page) => read(page).replace(/^```.*?^```/gms, '');

function filesIn(folder, pattern) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}

const PAGES = ['README.md', ...filesIn('docs', /\.md$/)];

it('the examples in the manual resolve', () => {
  const page = read('docs/reference/design-document.md');
  const designs = [...page.matchAll(/```json\n(\{[^`]*)```/g)].map(([, json]) =>
    resolveDesign(readDesignFile(json)),
  );
  expect(designs.map(({ parts }) => parts.map(({ kind }) => kind))).toEqual([['sheet', 'sheet'], ['wire']]);
  expect(designs[1].circuitry?.network?.elements).toHaveLength(1);
});

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(path, anchor) {
  return existsSync(join(ROOT, path)) && (!anchor || anchorsOf(path).includes(anchor));
}

const links = PAGES.flatMap((page) =>
  [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
    page,
    path: target ? join(dirname(page), target) : page,
    anchor,
  })),
);

it('every relative link and anchor in the manual resolves', () => {
  expect(links.filter(({ path, anchor }) => !resolves(path, anchor))).toEqual([]);
});

it('the README links to every page', () => {
  const listed = links.filter(({ page }) => page === 'README.md').map(({ path }) => path);
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual(['README.md']);
});

it('every source path that the manual names exists', () => {
  const named = PAGES.flatMap((page) =>
    [...prose(page).matchAll(/`((?:src|tests|e2e|scripts|bench|\.ci)\/[\w./-]*)`/g)].map(([, path]) => path),
  );
  expect(named).not.toEqual([]);
  expect(named.filter((path) => !resolves(path))).toEqual([]);
});

it('every page that the source names exists', () => {
  const named = filesIn('src', /\.tsx?$/).flatMap((file) =>
    [...read(file).matchAll(/(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g)].map(([, path, anchor]) => ({
      file,
      path,
      anchor,
    })),
  );
  expect(named).not.toEqual([]);
  expect(named.filter(({ path, anchor }) => !resolves(path, anchor))).toEqual([]);
});
