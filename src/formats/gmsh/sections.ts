/** The outer layout of a Gmsh text file: `$Name` … `$EndName`, with one record a line. */
import { quote } from '../../design/text.ts';
import { contentLines, fieldsOf, integerIn, lineError, type Line } from '../text/lines.ts';

export interface Section {
  /** As written, without the `$`. */
  readonly name: string;
  readonly heading: Line;
  readonly body: readonly Line[];
}

/** Like Gmsh, it passes over text between sections. */
export function* sectionsOf(text: string): Generator<Section> {
  let open: (Section & { body: Line[] }) | null = null;
  for (const line of contentLines(text)) {
    const marker = /^\$(\w+)/.exec(line.text)?.[1];
    if (!open) {
      if (marker === undefined) continue;
      if (/^end/i.test(marker)) throw lineError(line, `$${marker} closes no section`);
      open = { name: marker, heading: line, body: [] };
    } else if (marker?.toLowerCase() === `end${open.name.toLowerCase()}`) {
      yield open;
      open = null;
    } else {
      open.body.push(line);
    }
  }
  if (!open) return;
  const next = open.body.find((line) => /^\$(?!end)\w{4}/i.test(line.text));
  if (next) throw lineError(next, `$End${open.name} is missing before ${quote(next.text)}`);
  throw lineError(open.body.at(-1) ?? open.heading, `the file is cut off before $End${open.name}`);
}

/** The records of a section that starts with their count. */
export function countedRecords({ name, heading, body }: Section): readonly Line[] {
  if (body.length === 0) throw lineError(heading, `$${name} is empty`);
  const count = integerIn(body[0], fieldsOf(body[0].text).join(' '));
  if (count !== body.length - 1) {
    throw lineError(body[0], `$${name} announces ${count} entries, but has ${body.length - 1}`);
  }
  return body.slice(1);
}

/** The line that follows `$MeshFormat`. */
export function formatOf(line: Line): { version: 2 | 4; isBinary: boolean; dataSize: number } {
  const [version, fileType, dataSize] = fieldsOf(line.text);
  if (!/^\d+(?:[.,]\d+)?$/.test(version) || fileType === undefined) {
    throw lineError(line, `expected a format line such as "4.1 0 8", not ${quote(line.text)}`);
  }
  const number = Number(version.replace(',', '.'));
  if (Math.trunc(number) !== 2 && number !== 4.1) {
    throw lineError(
      line,
      `this is Gmsh format ${number}, and only 2.2 and 4.1 can be read; run: gmsh FILE -save -format msh41 -o NEW.msh`,
    );
  }
  return { version: number === 4.1 ? 4 : 2, isBinary: fileType !== '0', dataSize: Number(dataSize) };
}
