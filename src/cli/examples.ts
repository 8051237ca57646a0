/** The `examples` command. */
import { examples, THESIS_CITATION } from '../examples/index.ts';
import { requireExample } from '../library/load.ts';
import { table } from './table.ts';

export function showExamples(id: string | undefined, json: boolean): string {
  if (id !== undefined) return `${JSON.stringify(requireExample(id).document, null, 2)}\n`;
  if (json) return `${JSON.stringify(examples)}\n`;
  const rows = examples.map(({ id: name, title, section, document }) => [
    name,
    title,
    section,
    document.parameters.map(({ name: key, value, unit = '' }) => `${key}=${value}${unit}`).join(' '),
  ]);
  const columns = ['ID', 'Example', 'Section', 'Parameters'].map((title) => ({ title }));
  return [...table(columns, rows), '', `Sections are those of ${THESIS_CITATION}.`, ''].join('\n');
}
