/** zod's findings, reworded as one message that names the field. */
import type * as z from 'zod';
import { InputError } from './errors.ts';
import { fieldError } from './field-errors.ts';
import { valueAt } from './paths.ts';
import { listChoices, quote } from './text.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};

function formatPath(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** What would have been right, if the issue is that the value is of the wrong kind altogether. */
function alternatives(issue: Issue): string[] {
  if (issue.code === 'invalid_type') return [TYPE_NAMES[issue.expected] ?? issue.expected];
  if (issue.code === 'invalid_value') return issue.values.map(describeValue);
  if (issue.code !== 'invalid_union') return [];
  if ('options' in issue && Array.isArray(issue.options)) return issue.options.map(describeValue);
  return issue.errors.flatMap(([first]) => alternatives(first));
}

function describeBound(bound: 'at least' | 'at most', limit: number | bigint, origin: string): string {
  if (origin === 'array') return `must have ${bound} ${limit} ${limit === 1 ? 'entry' : 'entries'}`;
  if (origin === 'string') return `must have ${bound} ${limit} ${limit === 1 ? 'character' : 'characters'}`;
  return `must be ${bound} ${limit}`;
}

function describeProblem(issue: Issue, value: unknown): string {
  if (issue.code === 'too_small') return describeBound('at least', issue.minimum, issue.origin);
  if (issue.code === 'too_big') return describeBound('at most', issue.maximum, issue.origin);
  const expected = listChoices(alternatives(issue));
  if (expected === '') return issue.message;
  return value === undefined
    ? `missing; expected ${expected}`
    : `expected ${expected}, not ${describeValue(value)}`;
}

export function schemaError(issues: readonly Issue[], input: unknown, parent: Path = []): InputError {
  // A misspelt key also leaves the right one missing, and the misspelling is the better clue.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    const [key] = issue.keys;
    const owner = formatPath(path) || 'design';
    return new InputError(`${owner}: unknown key ${quote(key)}`, formatPath([...path, key]));
  }
  if (issue.code === 'invalid_union') {
    // The branch meant is the one whose outer shape the value has.
    const meant = issue.errors.find(([first]) => first.path.length > 0 || alternatives(first).length === 0);
    if (meant) return schemaError(meant, input, path);
  }
  return fieldError(formatPath(path), describeProblem(issue, valueAt(input, path)));
}
