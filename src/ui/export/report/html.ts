/** HTML in which every value is escaped unless it is markup already. */
import { escapeMarkup } from '../../../formats/text/markup.ts';

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'string' || typeof content === 'number') return escapeMarkup(String(content));
  return content ? content.map(sourceOf).join('') : '';
}

export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.map((part, index) => part + sourceOf(values[index])).join(''));
}

export function table(headings: readonly string[], rows: readonly (readonly Content[])[]): Content {
  return (
    rows.length > 0 &&
    html`<table>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th>${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>`
  );
}

/** Those that have no value are left out. */
export function facts(entries: Readonly<Record<string, Content>>): Markup {
  const given = Object.entries(entries).filter(([, value]) => value);
  return html`<dl>
    ${given.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

export function lines(items: readonly string[]): Content {
  return items.length > 0 ? items.map((item) => html`<div>${item}</div>`) : '–';
}
