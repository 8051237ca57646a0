/** Plain-text layout for a terminal. */

/** Text from a file may hold control characters, which would steer the terminal or forge lines. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

/** One line on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export interface Column {
  readonly title: string;
  readonly align?: 'right';
}

export function numeric(...titles: string[]): Column[] {
  return titles.map((title) => ({ title, align: 'right' }));
}

/** One string a line. A column that is empty in every row is left out. */
export function table(columns: readonly Column[], rows: readonly (readonly string[])[]): string[] {
  const shown = columns
    .map((column, index) => ({
      ...column,
      index,
      width: rows.reduce((widest, row) => Math.max(widest, (row[index] ?? '').length), 0),
    }))
    .filter(({ width }) => width > 0);
  return [columns.map(({ title }) => title), ...rows].map((row) =>
    shown
      .map(({ title, align, index, width }) => {
        const cell = row[index] ?? '';
        const room = Math.max(width, title.length);
        return align === 'right' ? cell.padStart(room) : cell.padEnd(room);
      })
      .join('  ')
      .trimEnd(),
  );
}
