/** The table of how each kind of part is shown. */
import type { ReactElement } from 'react';
import type { PartDocument } from '../../../design/parts/kinds.ts';
import type { Part } from '../../../design/resolved.ts';
import type { ItemProps } from '../properties/SharedFields.tsx';
import { meshView } from './mesh.tsx';
import { sheetView } from './sheet.tsx';
import { spheroidView } from './spheroid.tsx';
import type { BodyProps, PartView } from './view.ts';
import { wireView } from './wire.tsx';

const VIEWS: Readonly<Record<(PartDocument | Part)['kind'], PartView>> = {
  sheet: sheetView,
  wire: wireView,
  sphere: spheroidView,
  spheroid: spheroidView,
  mesh: meshView,
};

export const viewOf = ({ kind }: PartDocument | Part): PartView => VIEWS[kind];

export function PartProperties(props: ItemProps<PartDocument>): ReactElement {
  const { Properties } = VIEWS[props.item.kind];
  return <Properties {...props} />;
}

export function PartBody(props: BodyProps<Part>): ReactElement {
  const { Body } = VIEWS[props.part.kind];
  return <Body {...props} />;
}
