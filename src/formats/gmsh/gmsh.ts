/** Gmsh's MSH 2.2 and 4.1 as text. */
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { RawMesh } from '../mesh/raw-mesh.ts';
import { fieldsOf, integerIn, lineError, realIn, type Line } from '../text/lines.ts';
import { GmshElements } from './elements.ts';
import { countedRecords, formatOf, sectionsOf, type Section } from './sections.ts';
import { Gmsh4, type Values } from './version-4.ts';

class TextValues implements Values {
  private line: Line;
  private linesRead: number = 0;
  private fields: string[] = [];
  private fieldsRead: number = 0;

  constructor(private readonly section: Section) {
    this.line = section.heading;
  }

  get at(): number {
    return this.line.number;
  }

  private next(): string {
    if (this.fieldsRead >= this.fields.length) {
      const { name, body } = this.section;
      if (this.linesRead === body.length)
        throw lineError(this.line, `$${name} ends before all that it announces`);
      this.line = body[this.linesRead++];
      this.fields = fieldsOf(this.line.text);
      this.fieldsRead = 0;
    }
    return this.fields[this.fieldsRead++] ?? '';
  }

  int(): number {
    const field = this.next();
    return integerIn(this.line, field);
  }

  size(): number {
    const value = this.int();
    if (value < 0) throw lineError(this.line, `expected a count or a tag, not ${value}`);
    return value;
  }

  real(): number {
    const field = this.next();
    // Gmsh gives an empty entity the largest double as its bounds, rounded up past what a double holds.
    return /e\+?308$/i.test(field) ? Infinity : realIn(this.line, field);
  }

  endRecord(): void {
    if (this.fieldsRead === this.fields.length) return;
    throw lineError(this.line, 'this line, or the one before, has too many or too few numbers');
  }

  endSection(): void {
    const { name, body } = this.section;
    if (this.linesRead < body.length)
      throw lineError(body[this.linesRead], `$${name} holds more than it announces`);
  }
}

function readNode2(line: Line, mesh: RawMesh): void {
  const [node, ...coordinates] = fieldsOf(line.text);
  if (coordinates.length !== 3)
    throw lineError(line, `expected a node as "number x y z", not ${quote(line.text)}`);
  const [x, y, z] = coordinates.map((field) => realIn(line, field));
  mesh.addNode(integerIn(line, node), [x, y, z], line.number);
}

function readElement2(line: Line, elements: GmshElements): void {
  const numbers = fieldsOf(line.text).map((field) => integerIn(line, field));
  const [, type, tagCount] = numbers;
  if (!(tagCount >= 0 && 3 + tagCount < numbers.length)) {
    throw lineError(
      line,
      `expected an element as "number type tag-count tags… nodes…", not ${quote(line.text)}`,
    );
  }
  elements.add(type, numbers.slice(3 + tagCount), tagCount > 0 ? [numbers[3]] : [], line.number);
}

function versionOf({ heading, body }: Section): 2 | 4 {
  const line = body.at(0) ?? heading;
  const { version, isBinary } = formatOf(line);
  if (isBinary) throw lineError(line, 'this binary file is damaged, as by saving it as text');
  return version;
}

function readSections(text: string): (name: string) => Section | undefined {
  const sections: Section[] = [];
  for (const section of sectionsOf(text)) {
    // At once, so that a file of another version is not blamed for its layout.
    if (section.name.toLowerCase() === 'meshformat') versionOf(section);
    sections.push(section);
  }
  const find = (name: string): Section | undefined => {
    const [first, second] = sections.filter((section) => section.name.toLowerCase() === name.toLowerCase());
    if (second) throw lineError(second.heading, `a second $${name} section; a file may hold one mesh only`);
    return first;
  };
  if (!find('MeshFormat'))
    throw new InputError('line 1: this is not a Gmsh 2.2 or 4.1 mesh: it has no $MeshFormat section');
  const missing = ['Nodes', 'Elements'].find((name) => !find(name));
  if (!missing) return find;
  const last = sections[sections.length - 1];
  throw lineError(last.body.at(-1) ?? last.heading, `the file is incomplete: it has no $${missing} section`);
}

export function parseGmsh(text: string): RawMesh {
  const find = readSections(text);
  const mesh = new RawMesh('line');
  const elements = new GmshElements(mesh);
  const recordsOf = (name: string): readonly Line[] => {
    const section = find(name);
    return section ? countedRecords(section) : [];
  };
  elements.readNames(recordsOf('PhysicalNames'));
  if (versionOf(find('MeshFormat')!) === 2) {
    for (const line of recordsOf('Nodes')) readNode2(line, mesh);
    for (const line of recordsOf('Elements')) readElement2(line, elements);
    return elements.finish();
  }
  const gmsh4 = new Gmsh4(elements);
  const read = (name: string, reader: (values: Values) => void): void => {
    const section = find(name);
    if (!section) return;
    const values = new TextValues(section);
    reader(values);
    values.endSection();
  };
  read('Entities', (values) => gmsh4.readEntities(values, false));
  read('PartitionedEntities', (values) => gmsh4.readEntities(values, true));
  read('Nodes', (values) => gmsh4.readNodes(values));
  read('Elements', (values) => gmsh4.readElements(values));
  return elements.finish();
}
