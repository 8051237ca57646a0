/** The `examples` command. */
import { InputError } from '../design/errors.ts';
import { listChoices, quote } from '../design/text.ts';
import { examples, findExample, THESIS_CITATION, type Example } from '../examples/index.ts';
import { table } from './table.ts';

export const EXAMPLE_PREFIX = 'example:';

/** Takes the id with or without its prefix. */
export function requireExample(name: string): Example {
  const id = name.startsWith(EXAMPLE_PREFIX) ? name.slice(EXAMPLE_PREFIX.length) : name;
  const example = findExample(id);
  if (example) return example;
  throw new InputError(
    `there is no example ${quote(id)}; use ${listChoices(examples.map((known) => known.id))}`,
  );
}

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
