/** Turns a plain number of the design into a parameter, so that it can be varied. The design stays the same. */
import type { DesignDocument, Parameter } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { expressionsIn, namesUsedBy } from '../../design/expression-fields.ts';
import { orFault } from '../../design/field-errors.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { added } from '../../design/formula/write.ts';
import { scopeOf } from '../../design/parameters.ts';
import { itemOf, valueAt, withValue } from '../../design/paths.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { listChoices, quote } from '../../design/text.ts';
import { checkedExtent } from '../../geometry/mesher/measure.ts';
import { rounded } from '../../math/format.ts';
import { SITE_LISTS } from '../document/items.ts';
import { freshParameterName } from '../document/names.ts';
import { addParameter } from './edits.ts';
import { readValue } from './units.ts';

export interface Promotion {
  /** The field's path. For the place of a gap on a sheet, that of its `at` and the axis, as in `ports[0].at.x`. */
  readonly key: string;
  /** Its name is free in the document. */
  readonly parameter: Parameter & { readonly label: string };
  readonly document: () => DesignDocument;
}

interface Kind {
  readonly path: RegExp;
  /** In place of the field's key. */
  readonly noun?: string;
  /** The design's unit of length if left out. */
  readonly unit?: string;
  readonly range: (value: number) => readonly [number, number];
}

const times =
  (factor: number): Kind['range'] =>
  (value) =>
    value > 0 ? [value / factor, value * factor] : [0, 100];

const KINDS: readonly Kind[] = [
  { path: /\.at\.along$/, noun: 'place', unit: '', range: () => [0.02, 0.98] },
  { path: /\.circuit\.resistance$/, unit: 'ohm', range: times(5) },
  {
    path: /\.circuit\.reactance$/,
    unit: 'ohm',
    range: (x) => [x - (Math.abs(x) || 500), x + (Math.abs(x) || 500)],
  },
  { path: /\.circuit\.inductance$/, unit: 'nH', range: times(5) },
  { path: /\.circuit\.capacitance$/, unit: 'pF', range: times(5) },
  { path: /^network\..*\.impedance$/, unit: 'ohm', range: times(2) },
  { path: /^network\..*\.delay$/, unit: 'ns', range: times(2) },
  { path: /^network\..*\.length$|\.at\.width$|^parts.*\.(?:\w*[rR]adius|pitch)$/, range: times(2) },
  { path: /^parts.*\.(?:size|radii)\[0\]$/, noun: 'length', range: times(2) },
  { path: /^parts.*\.(?:size|radii)\[1\]$/, noun: 'width', range: times(2) },
];

/** Of the body's extent, how far a gap may at first move to each side. */
const REACH = 0.25;

function nameOf(document: DesignDocument, item: string): string {
  const { name, id, kind } = valueAt(document, item) as { name?: string; id?: string; kind?: string };
  const [, list = 'item', index = '0'] = /(\w+)s\[(\d+)\]$/.exec(item) ?? [];
  return (name ?? id ?? `${kind ?? list} ${Number(index) + 1}`).slice(0, 60);
}

function promotion(
  document: DesignDocument,
  key: string,
  [label, value, unit, [min, max]]: readonly [string, number, string, readonly [number, number]],
  fields: (name: string) => (readonly [path: string, source: Expression])[],
): Promotion {
  const name = freshParameterName(document, label);
  const range = { min: rounded(min, 3), max: rounded(max, 3) };
  const parameter = { name, value, ...(unit && { unit }), label, range };
  return {
    key,
    parameter,
    document: () =>
      fields(name).reduce(
        (changed, [path, source]) => withValue(changed, path, source),
        addParameter(document, parameter),
      ),
  };
}

function ofPlainNumbers(document: DesignDocument): Promotion[] {
  return expressionsIn(document).flatMap(({ path, source }) => {
    const kind = KINDS.find((candidate) => candidate.path.test(path));
    if (!kind || namesUsedBy(source).length > 0) return [];
    const { unit = document.lengthUnit, noun = path.slice(path.lastIndexOf('.') + 1) } = kind;
    const value = readValue(document, { name: '', unit }, source);
    const label = `${nameOf(document, itemOf(path))} ${noun}`;
    return promotion(document, path, [label, value, unit, kind.range(value)], (name) => [[path, name]]);
  });
}

/** A gap across a strip slides along it, and a bridge sideways. Both ends move by one new parameter. */
function ofShifts(document: DesignDocument): Promotion[] {
  const read = new FieldReader(scopeOf(document));
  const reach = (REACH * checkedExtent(resolveDesign(document).parts)) / read.scope.metresPerUnit;
  return SITE_LISTS.flatMap((list) =>
    document[list].flatMap(({ at }, index) => {
      if (at.kind !== 'strip' && at.kind !== 'bridge') return [];
      const item = `${list}[${index}]`;
      const [from, to] = [at.from, at.to].map((end) => read.point(end, `${item}.at`));
      return ['x', 'y', 'z'].flatMap((letter, axis) => {
        const label = `${nameOf(document, item)} shift in ${letter}`;
        const isAlongGap = from[axis] !== to[axis];
        if (
          isAlongGap !== (at.kind === 'strip') ||
          document.parameters.some((other) => other.label === label)
        )
          return [];
        return promotion(
          document,
          `${item}.at.${letter}`,
          [label, 0, document.lengthUnit, [-reach, reach]],
          (name) =>
            (['from', 'to'] as const).map((end) => [
              `${item}.at.${end}[${axis}]`,
              added(at[end][axis], name),
            ]),
        );
      });
    }),
  );
}

/** Empty for a design that cannot be evaluated. */
export function promotionsOf(document: DesignDocument): Promotion[] {
  const found = orFault(() => [...ofShifts(document), ...ofPlainNumbers(document)]);
  return found instanceof InputError ? [] : found;
}

/** The parameter that `key` stands for: itself if it is a name, or else one that is made for that field. */
export function withPromoted(
  document: DesignDocument,
  key: string,
): { document: DesignDocument; name: string } {
  if (!/[.[]/.test(key)) return { document, name: key };
  const promotions = promotionsOf(document);
  const chosen = promotions.find((other) => other.key === key);
  if (chosen) return { document: chosen.document(), name: chosen.parameter.name };
  const keys = promotions.slice(0, 8).map((other) => other.key);
  throw new InputError(
    `${quote(key)} is no plain number that can be varied; use ${listChoices(['a parameter', ...keys])}`,
  );
}
