/** A wire on the screen. */
import { Spline } from 'lucide-react';
import type { ReactElement } from 'react';
import type { WireDocument } from '../../../design/parts/wire.ts';
import type { WirePart } from '../../../design/resolved.ts';
import { layWire } from '../../../editing/parts/wire.ts';
import { linesPath } from '../drawing/paths.ts';
import { WireProperties } from '../properties/WireProperties.tsx';
import { sizeText, type BodyProps, type PartView } from './view.ts';

function Wire({ part, projection }: BodyProps<WirePart>): ReactElement {
  const width = Math.max(2.5, 2 * part.radius * projection.camera.zoom);
  return <path className="wire" d={linesPath(projection, [layWire(part).points])} strokeWidth={width} />;
}

export const wireView: PartView<WireDocument, WirePart> = {
  nodeOf: (document, { radius }, path) => ({
    path,
    icon: Spline,
    detail: `wire, ⌀ ${sizeText(document, [radius], 2)}`,
  }),
  Properties: WireProperties,
  Body: Wire,
  isInFront: true,
  circleOf: ({ path }) => (path.kind === 'arc' ? path : undefined),
};
