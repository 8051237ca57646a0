/** Small files of each format, written from the formats' own rules. */
export type Point = readonly number[];
export type Triangle = readonly Point[];

export const RECTANGLE = [
  [0, 0],
  [60, 0],
  [60, 40],
  [0, 40],
];

export function circle(radius: number, sides: number): number[][] {
  return Array.from({ length: sides }, (_, i) =>
    [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * i) / sides)),
  );
}

/** From the first corner, as CAD programs cut a flat face. */
export function fan(outline: readonly Point[], z = 0): Triangle[] {
  return outline.slice(2).map((corner, i) => [outline[0], outline[i + 1], corner].map(([x, y]) => [x, y, z]));
}

export function walls(outline: readonly Point[], height: number): Triangle[] {
  return outline.flatMap((p, i) => {
    const q = outline[(i + 1) % outline.length];
    return [
      [
        [...p, 0],
        [...q, 0],
        [...q, height],
      ],
      [
        [...p, 0],
        [...q, height],
        [...p, height],
      ],
    ];
  });
}

export const prism = (outline: readonly Point[], height: number): Triangle[] => [
  ...fan(outline),
  ...fan(outline, height),
  ...walls(outline, height),
];

export function stlText(triangles: readonly Triangle[], name = 'part'): string {
  const facets = triangles.map(
    (corners) =>
      `facet normal 0 0 1\n outer loop\n${corners.map((corner) => `  vertex ${corner.join(' ')}\n`).join('')} endloop\nendfacet\n`,
  );
  return `solid ${name}\n${facets.join('')}endsolid ${name}\n`;
}

export function stlBytes(triangles: readonly Triangle[]): Buffer {
  const bytes = Buffer.alloc(84 + 50 * triangles.length);
  bytes.write('solid, although binary\nfacet');
  bytes.writeUInt32LE(triangles.length, 80);
  triangles.forEach((corners, i) =>
    corners.flat().forEach((value, k) => bytes.writeFloatLE(value, 96 + 50 * i + 4 * k)),
  );
  return bytes;
}

/** Format 2.2, with nodes of its own for every triangle, and a physical group for each list. */
export function gmshSoup(...groups: (readonly Triangle[])[]): string {
  const tagged = groups.flatMap((triangles, group) =>
    triangles.map((corners) => ({ corners, tag: group + 1 })),
  );
  const nodes = tagged.flatMap(({ corners }) => corners).map((point, i) => `${i + 1} ${point.join(' ')}\n`);
  const elements = tagged.map(
    ({ tag }, i) => `${i + 1} 2 2 ${tag} 1 ${3 * i + 1} ${3 * i + 2} ${3 * i + 3}\n`,
  );
  return `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes.length}\n${nodes.join('')}$EndNodes\n$Elements\n${elements.length}\n${elements.join('')}$EndElements\n`;
}

/** Each row is the kinds of its values (int, size_t, double) and then the values. */
type Row = readonly [string, ...number[]];

/** The 60 × 40 plate as two triangles, with a port on its diagonal. */
const GMSH_SECTIONS: Record<'2.2' | '4.1', Record<string, readonly (Row | string)[]>> = {
  '2.2': {
    Nodes: ['4', ...RECTANGLE.map(([x, y], i): Row => ['iddd', i + 1, x, y, 0])],
    Elements: [
      '3',
      ['iiiiiiii', 1, 1, 2, 1, 7, 1, 1, 3],
      ['iii', 2, 2, 2],
      ['iiiiii', 2, 8, 1, 1, 2, 3],
      ['iiiiii', 3, 8, 1, 1, 3, 4],
    ],
  },
  '4.1': {
    Entities: [
      ['ssss', 0, 1, 1, 0],
      ['iddddddsis', 5, 0, 0, 0, 60, 40, 0, 1, 7, 0],
      ['iddddddsisi', 1, 0, 0, 0, 60, 40, 0, 1, 8, 1, 5],
    ],
    Nodes: [
      ['ssss', 2, 4, 1, 4],
      ['iiis', 1, 5, 1, 2],
      ['s', 1],
      ['s', 3],
      ['dddd', 0, 0, 0, 0],
      ['dddd', 60, 40, 0, 1],
      ['iiis', 2, 1, 0, 2],
      ['s', 2],
      ['s', 4],
      ['ddd', 60, 0, 0],
      ['ddd', 0, 40, 0],
    ],
    Elements: [
      ['ssss', 2, 3, 1, 3],
      ['iiis', 1, 5, 1, 1],
      ['sss', 1, 1, 3],
      ['iiis', 2, 1, 2, 2],
      ['ssss', 2, 1, 2, 3],
      ['ssss', 3, 1, 3, 4],
    ],
  },
};
const GMSH_NAMES = '$PhysicalNames\n2\n1 7 "port1"\n2 8 "plate"\n$EndPhysicalNames\n';

export const GMSH_41 = `$MeshFormat\n4.1 0 8\n$EndMeshFormat\n${GMSH_NAMES}${Object.entries(
  GMSH_SECTIONS['4.1'],
)
  .map(
    ([name, rows]) =>
      `$${name}\n${(rows as Row[]).map(([, ...values]) => `${values.join(' ')}\n`).join('')}$End${name}\n`,
  )
  .join('')}`;

export function gmshBytes(version: '2.2' | '4.1', isLittleEndian = true): Buffer {
  const encode = (row: Row | string): Uint8Array[] => {
    if (typeof row === 'string') return [Buffer.from(`${row}\n`)];
    const [kinds, ...values] = row;
    return values.map((value, i) => {
      const view = new DataView(new ArrayBuffer(kinds[i] === 'i' ? 4 : 8));
      if (kinds[i] === 'i') view.setInt32(0, value, isLittleEndian);
      else if (kinds[i] === 's') view.setBigUint64(0, BigInt(value), isLittleEndian);
      else view.setFloat64(0, value, isLittleEndian);
      return new Uint8Array(view.buffer);
    });
  };
  const sections = Object.entries(GMSH_SECTIONS[version]).flatMap(([name, rows]) => [
    `$${name}`,
    ...rows,
    `\n$End${name}`,
  ]);
  const rows: (Row | string)[] = [
    `$MeshFormat\n${version} 1 8`,
    ['i', 1],
    `\n$EndMeshFormat\n${GMSH_NAMES.trim()}`,
    ...sections,
  ];
  return Buffer.concat(rows.flatMap(encode));
}

/** The same plate in every field form, with its cards in no order. */
export const NASTRAN = `SOL 101
CEND
TITLE = A plate, 60 by 40
BEGIN BULK
$ Elements before their points
CQUAD4         1       1       1       2       3       4
*G2                  0.0
GRID           1             0.00.000000     0.0
GRID*                  2                 6.0000000000D+1             0.0*G2
GRID,3,,.6+2,400.-1,0.
PSHELL         1       1     0.1
GRID\t4\t\t\t4.E1
ENDDATA
`;

/** An entity from its type and its pairs of group code and value. */
export const entity = (type: string, ...pairs: (string | number)[]): string =>
  [0, type, ...pairs].join('\n') + '\n';

export function dxfOf(entities: readonly string[], { units = 4, blocks = '', tables = '' } = {}): string {
  const section = (name: string, body: string): string =>
    `${entity('SECTION', 2, name)}${body}${entity('ENDSEC')}`;
  return `999\nA comment\n${section('HEADER', `9\n$PROJECTNAME\n1\n\n9\n$INSUNITS\n70\n${units}\n`)}${section('TABLES', tables)}${section('BLOCKS', blocks)}${section('ENTITIES', entities.join(''))}${entity('EOF')}`;
}

export const dxfLine = ([x, y]: Point, [s, t]: Point): string => entity('LINE', 10, x, 20, y, 11, s, 21, t);
export const dxfLines = (points: readonly Point[]): string[] =>
  points.map((point, i) => dxfLine(point, points[(i + 1) % points.length]));
export const dxfCircle = (x: number, y: number, radius: number, ...more: (string | number)[]): string =>
  entity('CIRCLE', 10, x, 20, y, 40, radius, ...more);
export const dxfBlock = (name: string, ...entities: string[]): string =>
  `${entity('BLOCK', 2, name, 10, 1, 20, 1)}${entities.join('')}${entity('ENDBLK')}`;

/** A third number of a point is its bulge. */
export function dxfPolyline(points: readonly Point[], head: (string | number)[] = [70, 1]): string {
  return entity(
    'LWPOLYLINE',
    90,
    points.length,
    ...head,
    points.map(([x, y, bulge = 0]) => `10\n${x}\n20\n${y}\n42\n${bulge}`).join('\n'),
  );
}

/** One user unit is a millimetre. */
export const svgOf = (body: string, page = 'width="100mm" height="80mm" viewBox="0 0 100 80"'): string =>
  `<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" ${page}>\n${body}\n</svg>\n`;
