/** Solves the examples and writes docs/reference/printed-figures.md. It stops if an effect is not shown. */
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { examples, THESIS_CITATION, type Example } from '../src/examples/index.ts';
import { percent } from '../src/math/format.ts';
import { byChapter } from '../src/ui/examples/chapters.ts';
import { AGREES_WITHIN, CLOSE_WITHIN, compare, describeSettings } from '../src/ui/examples/comparison.ts';
import { readFigure } from '../src/ui/examples/read-figure.ts';
import { effects, solved } from '../tests/validate/examples/index.ts';

const PAGE = fileURLToPath(new URL('../docs/reference/printed-figures.md', import.meta.url));

const code = (text: string): string => `\`${text}\``;
const marked = (verdict: string): string =>
  ['differs', 'in part'].includes(verdict) ? `**${verdict}**` : verdict;

function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  return [heads, heads.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

async function section({ id, title, document, published }: Example): Promise<string[]> {
  if (!published) return [];
  const rows: string[][] = [];
  for (const figure of published.figures) {
    const { label, measure, settings } = figure;
    const { result } = await solved(id, settings);
    const { printed, computed, difference, verdict } = compare(figure, readFigure(measure, result));
    const name = settings ? `${label} (${describeSettings(document, settings)})` : label;
    rows.push([name, printed, computed, difference, marked(verdict)]);
  }
  return [
    `### ${title}`,
    `Example ${code(id)}. Source: ${published.source}. ${published.note ?? ''}`,
    table(['Figure', 'Printed', 'Computed', 'Difference', 'Verdict'], rows),
  ];
}

const sections: string[] = [];
for (const example of byChapter(examples).flatMap((chapter) => chapter.examples))
  sections.push(...(await section(example)));

const effectRows: string[][] = [];
for (const { ids, claim, verdict, check } of effects)
  effectRows.push([ids.map(code).join(', '), claim, await check(), marked(verdict)]);

const page = `# The thesis's printed figures

This page sets the solver's results beside those printed in
${THESIS_CITATION}.
Each example is solved on its normal mesh, and no solver setting or mesh is tuned toward a printed value.

${code('npm run docs:figures')} writes the whole page, so do not edit it. ${code('npm run validate -- examples.validate')} checks
every effect and verdict on it, and fails if a figure that does not agree drifts from the value given here.

## Figures

A figure _agrees_ if it is within ${percent(AGREES_WITHIN, 0)} of the printed value or meets a printed limit. It is _close_ within ${percent(CLOSE_WITHIN, 0)}, and
otherwise it _differs_. "Not excited" is taken as under 1 % of the radiated power at every frequency. Where the thesis
gives no dimensions and we chose them, a difference says more about that choice than about either solver.

${sections.join('\n\n')}

## Effects

The thesis also describes effects in words and plots. One is shown _in part_ where the solver bears out only some of the claim.

${table(['Example', 'Must show', 'Computed', 'Verdict'], effectRows)}
`;

await mkdir(dirname(PAGE), { recursive: true });
await writeFile(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
