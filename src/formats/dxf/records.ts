/** A DXF file is pairs of lines, a group code and its value. Each code 0 starts a record. */
import { quote } from '../../design/text.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { lineError, linesOf, realIn, type Line } from '../text/lines.ts';

export interface Tag extends Line {
  readonly code: number;
}

export class DxfRecord {
  readonly tags: Tag[] = [];
  /** Of a POLYLINE. */
  readonly vertices: DxfRecord[] = [];

  /** @param type In capitals. */
  constructor(
    readonly type: string,
    readonly number: number,
  ) {}

  text(code: number): string | undefined {
    const text = this.tags.find((tag) => tag.code === code)?.text;
    return text?.replace(/\\U\+([\dA-F]{4})/gi, (_, digits: string) =>
      String.fromCharCode(Number.parseInt(digits, 16)),
    );
  }

  /** A value with no `fallback` must be given. */
  real(code: number, fallback?: number): number {
    const tag = this.tags.find((candidate) => candidate.code === code);
    if (tag) return realIn(tag, tag.text);
    if (fallback === undefined) throw lineError(this, `this ${this.type} lacks its group code ${code}`);
    return fallback;
  }

  point(code: number, fallback?: Vec3): Vec3 {
    return [
      this.real(code, fallback?.[0]),
      this.real(code + 10, fallback?.[1]),
      this.real(code + 20, fallback?.[2] ?? 0),
    ];
  }

  reals(code: number): number[] {
    return this.tags.filter((tag) => tag.code === code).map((tag) => realIn(tag, tag.text));
  }

  /** A record for each `code`, with the tags from there to the next. */
  split(code: number): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (const tag of this.tags) {
      if (tag.code === code) parts.push(new DxfRecord(this.type, tag.number));
      parts.at(-1)?.tags.push(tag);
    }
    return parts;
  }

  /** The record as far as the first of these codes. */
  before(...codes: number[]): DxfRecord {
    const part = new DxfRecord(this.type, this.number);
    for (const tag of this.tags) {
      if (codes.includes(tag.code)) break;
      part.tags.push(tag);
    }
    return part;
  }
}

const isCode = (text: string): boolean => /^-?\d{1,4}$/.test(text);
const mayBeEmpty = (code: number): boolean =>
  (code > 0 && code < 10) || (code >= 100 && code < 110) || code >= 300;

function* tagsOf(text: string): Generator<Tag> {
  let code: number | null = null;
  let blanks = 0;
  /** The blank lines after every line, in a file that has been spaced out. */
  let spacing: number | null = null;
  for (const { number, text: written } of linesOf(text)) {
    const content = written.trim();
    if (content === '') {
      blanks++;
      continue;
    }
    if (code !== null) spacing ??= blanks;
    if (code !== null && blanks > (spacing ?? 0) && mayBeEmpty(code) && isCode(content)) {
      yield { code, number: number - 1, text: '' };
      code = null;
    }
    blanks = 0;
    if (code !== null) {
      yield { code, number, text: content };
      code = null;
    } else if (isCode(content)) {
      code = Number(content);
    } else if (!/^(?:#|\/\/)/.test(content)) {
      throw lineError({ number }, `expected a group code, not ${quote(content)}`);
    }
  }
}

const READ_SECTIONS: readonly string[] = ['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES'];
/** Comments, and what applications add. */
const FIRST_FOREIGN_CODE = 999;

/** The records of each section that holds geometry or its settings. The first is the SECTION itself. */
export function readDxfSections(text: string): Map<string, DxfRecord[]> {
  const sections = new Map<string, DxfRecord[]>();
  let records: DxfRecord[] | null = null;
  let record: DxfRecord | null = null;
  let last = { number: 1 };
  for (const tag of tagsOf(text)) {
    last = tag;
    if (tag.code !== 0) {
      if (tag.code < FIRST_FOREIGN_CODE) record?.tags.push(tag);
      continue;
    }
    const type = tag.text.toUpperCase();
    if (!/^\d?[A-Z_$]/.test(type))
      throw lineError(tag, `expected the name of an entity, not ${quote(tag.text)}`);
    if (type === 'EOF') break;
    record = new DxfRecord(type, tag.number);
    if (type === 'SECTION') {
      if (records) throw lineError(tag, `the section of line ${records[0].number} has no ENDSEC`);
      records = [record];
    } else if (!records) {
      throw lineError(tag, `expected SECTION, not ${quote(tag.text)}`);
    } else if (type === 'ENDSEC') {
      const name = records[0].text(2)?.toUpperCase() ?? '';
      if (sections.has(name))
        throw lineError(records[0], `a second ${name} section; a file may hold one drawing only`);
      if (READ_SECTIONS.includes(name)) sections.set(name, records);
      records = null;
    } else if (type === 'VERTEX' && records.at(-1)?.type === 'POLYLINE') {
      records.at(-1)?.vertices.push(record);
    } else {
      records.push(record);
    }
  }
  if (records) throw lineError(last, 'the file is cut off before ENDSEC');
  if (!sections.has('ENTITIES')) throw lineError(last, 'the file is incomplete: it has no ENTITIES section');
  return sections;
}
