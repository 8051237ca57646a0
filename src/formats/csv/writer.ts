/** A table of numbers as CSV: notes on lines that start with #, one line of headings, then the rows. */
import { oneLine } from '../text/markup.ts';

export interface Column {
  /** With its unit. */
  readonly name: string;
  /** Null leaves a cell empty. */
  readonly values: readonly (number | null)[];
}

export interface Table {
  readonly notes: readonly string[];
  readonly columns: readonly Column[];
}

/** An apostrophe keeps a spreadsheet from running a cell as a formula. In many countries a semicolon starts a cell. */
function headingCell(name: string): string {
  const text = oneLine(name).replaceAll(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;#]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A note cannot be quoted, since readers look for the # first. So a spreadsheet splits it at its commas. */
function noteLine(note: string): string {
  const text = oneLine(note).replaceAll('"', "'");
  return `# ${text.replaceAll(/([,;]\s*)(?=[=+\-@])/g, "$1'")}`;
}

function numberCell(value: number | null): string {
  if (value === null || Number.isNaN(value)) return '';
  // A spreadsheet would take -Inf for a formula, and no quantity here falls to it.
  return Number.isFinite(value) ? String(value) : value > 0 ? 'Inf' : '';
}

export function writeCsv({ notes, columns }: Table): string {
  const rows = columns[0].values.map((_, row) => columns.map(({ values }) => numberCell(values[row])).join());
  return [...notes.map(noteLine), columns.map(({ name }) => headingCell(name)).join(), ...rows, ''].join(
    '\n',
  );
}
