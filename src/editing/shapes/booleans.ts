/** Shapes that are added to a sheet or cut from it. */
import type { DesignDocument } from '../../design/document.ts';
import { indexIn, valueAt, withValue } from '../../design/paths.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import type { Edited } from '../document/items.ts';
import { freshNameAmong } from '../document/names.ts';
import { pathTo, sheetAt } from './shapes.ts';

export type Operation = Extract<RegionDocument, { operands: unknown }>['kind'];

export function joined(
  kind: Operation,
  base: RegionDocument,
  others: readonly RegionDocument[],
): RegionDocument {
  if (base.kind === kind) return { ...base, operands: [...base.operands, ...others] };
  return { kind, operands: [base, ...others] };
}

/** Whether the shape takes metal away. */
export function isCutOut(document: DesignDocument, path: string): boolean {
  const [, parent] = /^(.*)\.operands\[\d+\]$/.exec(path) ?? [];
  if (parent === undefined) return false;
  return (
    (valueAt(document, `${parent}.kind`) === 'difference' && indexIn(path) > 0) !== isCutOut(document, parent)
  );
}

export function withCutOut(document: DesignDocument, index: number, cutOut: RegionDocument): Edited {
  const { region } = sheetAt(document, index);
  const beside = region.kind === 'difference' ? region.operands : [region];
  const named = cutOut.name ? { ...cutOut, name: freshNameAmong(cutOut.name, beside) } : cutOut;
  return {
    document: withValue(document, `parts[${index}].region`, joined('difference', region, [named])),
    paths: [pathTo({ part: index, operands: [beside.length] })],
  };
}
