/** Sizes in a document that may have faults. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { FieldReader } from '../../design/field-reader.ts';
import { readParameters } from '../../design/parameters.ts';
import { resolveBand, resolvePart } from '../../design/resolve.ts';
import type { Part } from '../../design/resolved.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { diagonalOf, type Box } from '../../math/box.ts';
import { roundDown } from '../../math/round-numbers.ts';
import { boxOfParts } from './layout.ts';

/** Those that can be evaluated. */
export function soundParts(document: DesignDocument): Part[] {
  const read = new FieldReader(readParameters(document).scope);
  return document.parts
    .map((_, i) => orFault(() => resolvePart(document, i, read)))
    .filter((part): part is Part => !(part instanceof InputError));
}

/** In metres. Undefined if there is none, or its height has a fault. */
export function groundHeight(document: DesignDocument): number | undefined {
  const read = new FieldReader(readParameters(document).scope);
  const height = orFault(() => document.ground && read.length(document.ground.z, 'ground.z'));
  return height instanceof InputError ? undefined : height;
}

const FLAT = { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0] } as const;

export const boxesOf = (parts: readonly Part[]): Box[] => parts.flatMap((part) => boxOfParts([part]) ?? []);

/** In the sheets' own coordinates. */
export const flatBoxesOf = (parts: readonly Part[]): Box[] =>
  boxesOf(parts.map((part) => ({ ...part, plane: FLAT })));

/** At the band's geometric mean, in the design's unit. It is at most four of those at its top. */
export function wavelengthOf(document: DesignDocument): number {
  const band = orFault(() => resolveBand(document.band, new FieldReader(readParameters(document).scope)));
  const hertz =
    band instanceof InputError ? 2.4e9 : Math.max(Math.sqrt(band.fromHz * band.toHz), band.toHz / 4);
  return SPEED_OF_LIGHT / hertz / METRES_PER_UNIT[document.lengthUnit];
}

/** A round number near this share of the design's size. */
export function roundSize(document: DesignDocument, share: number): number {
  const box = boxOfParts(soundParts(document));
  return roundDown(
    share * (box ? diagonalOf(box) / METRES_PER_UNIT[document.lengthUnit] : wavelengthOf(document) / 2),
  );
}
