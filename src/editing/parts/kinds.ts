/** The table of the kinds of part, and the edits that work on any of them. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { tidy } from '../../design/formula/write.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import type { Part } from '../../design/resolved.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type { Edited } from '../document/items.ts';
import { partIdentity } from '../document/names.ts';
import { shiftedSite } from '../document/shift.ts';
import { Sketch } from '../sketch/sketch.ts';
import type { PartKind, Preset } from './kind.ts';
import { meshKind } from './mesh.ts';
import { sheetKind } from './sheet.ts';
import { spheroidKind } from './spheroid.ts';
import { wireKind } from './wire.ts';

const KINDS: Readonly<Record<(PartDocument | Part)['kind'], PartKind>> = {
  sheet: sheetKind,
  wire: wireKind,
  sphere: spheroidKind,
  spheroid: spheroidKind,
  mesh: meshKind,
};

export const kindOf = ({ kind }: PartDocument | Part): PartKind => KINDS[kind];

export const PRESETS: Readonly<Record<string, Preset>> = Object.fromEntries(
  Object.values(KINDS).flatMap(({ presets = {} }) => Object.entries(presets)),
);

/** It gets a free name and id made from `stem`, unless it has its own. */
export function addPart(document: DesignDocument, part: PartDocument, stem: string): Edited {
  const parts = [...document.parts, { ...partIdentity(document, stem), ...part }];
  return { document: { ...document, parts }, paths: [`parts[${parts.length - 1}]`] };
}

/** Moves one part, with the gaps across it. */
export function shiftPart(document: DesignDocument, index: number, by: readonly number[]): DesignDocument {
  const part = document.parts[index];
  const follow = <Site extends { at: PlaceDocument }>(site: Site): Site =>
    site.at.kind === 'strip' && site.at.part === (part.id ?? `parts[${index}]`)
      ? shiftedSite(site, by)
      : site;
  return {
    ...document,
    parts: document.parts.with(index, kindOf(part).shifted(part, by)),
    ports: document.ports.map(follow),
    loads: document.loads.map(follow),
  };
}

/** Of a sphere, or of the circle that a loop, arc or helix follows. */
export function setRadius(document: DesignDocument, part: number, metres: number): DesignDocument {
  const sketch = new Sketch(document);
  const written = sketch.document.parts[part];
  const circle = kindOf(written).circleOf?.(written);
  if (!(metres > 0)) throw new InputError('A radius must stay above zero.');
  if (circle) circle.radius = sketch.adjusted(circle.radius, tidy(metres / sketch.unit), part);
  return sketch.document;
}
