import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { readJson } from './json.ts';

/** A saved design. Faults in the JSON are named by line and column, faults in the design by field. */
export function readDesignFile(text: string): DesignDocument {
  return parseDesign(readJson(text));
}

/** Indented, but with each list of plain values, such as a point, on one line. */
function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => layOut(item, inner));
    if (value.every((item) => typeof item !== 'object')) return `[${items.join(', ')}]`;
    return `[\n${inner}${items.join(`,\n${inner}`)}\n${indent}]`;
  }
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${inner}${JSON.stringify(key)}: ${layOut(member, inner)}`);
  return members.length > 0 ? `{\n${members.join(',\n')}\n${indent}}` : '{}';
}

export function writeDesignFile(document: DesignDocument): string {
  return `${layOut(document, '')}\n`;
}
