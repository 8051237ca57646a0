import type { SheetPart } from '../../../design/resolved.ts';
import { distanceTo, figureOf } from '../../shapes/nearest.ts';
import { countSides, extentOf } from '../../shapes/region.ts';
import type { PartKind } from './kind.ts';

export const sheet: PartKind<SheetPart> = {
  measure: 'area',
  extent: ({ region, plane }) => extentOf(region, plane),
  sides: ({ region }) => countSides(region),
  distanceFrom: (part, tolerance) => distanceTo.bind(null, figureOf(part, tolerance)),
};
