/** What each example must show, and its printed figures. A whole run rewrites their tables in docs/reference/validation.md. */
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { afterAll, expect, it } from 'vitest';
import { examples } from '../../src/examples/index.ts';
import { byChapter } from '../../src/ui/examples/chapters.ts';
import { compare, describeSettings } from '../../src/ui/examples/comparison.ts';
import { readFigure } from '../../src/ui/examples/read-figure.ts';
import { effects, solved } from './examples/effects.ts';
import './examples/bodies.ts';
import './examples/loops.ts';
import './examples/monopoles.ts';
import './examples/notches.ts';
import './examples/chassis.ts';

const PAGE = fileURLToPath(new URL('../../docs/reference/validation.md', import.meta.url));

const inOrder = byChapter(examples).flatMap((chapter) => chapter.examples);
const published = inOrder.filter((example) => example.published);
const figureRows = new Map<string, string[][]>();

it('covers every example from the thesis', () => {
  const covered = new Set(effects.flatMap(({ ids }) => ids));
  const uncovered = examples.filter(({ id, section }) => section !== '' && !covered.has(id));
  expect(uncovered.map(({ id }) => id)).toEqual([]);
});

it.each(published)(
  '$id has a counterpart to each printed figure, and explains those that differ',
  async (example) => {
    const { id, document } = example;
    const { figures, note } = example.published!;
    const rows = [];
    for (const figure of figures) {
      const reading = readFigure(figure.measure, (await solved(id, figure.settings)).result);
      expect(reading, figure.label).not.toBeNull();
      const { printed, computed, difference, verdict } = compare(figure, reading);
      if (verdict === 'differs') expect(note, figure.label).toBeDefined();
      const label = figure.settings
        ? `${figure.label} (${describeSettings(document, figure.settings)})`
        : figure.label;
      rows.push([
        rows.length === 0 ? `\`${id}\`` : '',
        label,
        printed,
        computed,
        difference,
        verdict === 'differs' ? '**differs**' : verdict,
      ]);
    }
    figureRows.set(id, rows);
  },
);

function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  return [heads, heads.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function withBlock(page: string, name: string, content: string): string {
  const block = new RegExp(`(<!-- ${name}: written by npm run validate -->)[^]*?(<!-- end -->)`);
  expect(page).toMatch(block);
  return page.replace(block, (_, start: string, end: string) => `${start}\n\n${content}\n\n${end}`);
}

afterAll(async () => {
  if (figureRows.size < published.length || effects.some(({ outcome }) => !outcome)) return;
  const effectRows = effects.map(({ ids, claim, outcome }) => [
    ids.map((id) => `\`${id}\``).join(', '),
    claim,
    outcome!.computed,
    outcome!.verdict,
  ]);
  const notes = published.flatMap(({ id, published: own }) => (own?.note ? [[`\`${id}\``, own.note]] : []));
  const blocks = {
    effects: table(['Example', 'Must show', 'Computed', 'Verdict'], effectRows),
    figures: table(
      ['Example', 'Figure', 'Printed', 'Computed', 'Difference', 'Verdict'],
      [...figureRows.values()].flat(),
    ),
    notes: table(['Example', 'Note'], notes),
  };
  const page = Object.entries(blocks).reduce(
    (text, [name, content]) => withBlock(text, name, content),
    await readFile(PAGE, 'utf8'),
  );
  await writeFile(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
});
