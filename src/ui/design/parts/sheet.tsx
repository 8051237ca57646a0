/** A sheet on the screen. */
import { Circle, Pentagon, RectangleHorizontal, Scissors, Shapes, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import type { SheetDocument } from '../../../design/parts/sheet.ts';
import type { SheetPart } from '../../../design/resolved.ts';
import type { RegionDocument } from '../../../design/schema-parts.ts';
import { laySheet } from '../../../editing/parts/sheet.ts';
import { isCutOut } from '../../../editing/shapes/booleans.ts';
import { decimal } from '../../../math/format.ts';
import { dot } from '../../../math/vec3.ts';
import { outlinePath } from '../drawing/paths.ts';
import { ShapeProperties } from '../properties/ShapeProperties.tsx';
import { axesOf, coordinates, PlaneFields, useLength, type ItemProps } from '../properties/SharedFields.tsx';
import { VectorField } from '../QuantityField.tsx';
import { sizeText, type BodyProps, type PartView, type TreeNode } from './view.ts';

function shapeNode(document: DesignDocument, region: RegionDocument, path: string): TreeNode {
  const node = (icon: LucideIcon, detail: string): TreeNode => ({
    path,
    icon: isCutOut(document, path) ? Scissors : icon,
    detail,
  });
  if (region.kind === 'rectangle') return node(RectangleHorizontal, sizeText(document, region.size));
  if (region.kind === 'ellipse')
    return node(Circle, `⌀ ${sizeText(document, [...new Set(region.radii)], 2)}`);
  if (region.kind === 'polygon') return node(Pentagon, `${region.corners.length} corners`);
  const children = region.operands.map((operand, i) =>
    shapeNode(document, operand, `${path}.operands[${i}]`),
  );
  return { ...node(Shapes, `${children.length} shapes`), children };
}

function SheetProperties({ item: part, path, owner }: ItemProps<SheetDocument>): ReactElement {
  const length = useLength();
  return (
    <>
      <ShapeProperties item={part.region} path={`${path}.region`} owner={owner} axes={axesOf(part.plane)} />
      <PlaneFields item={part.plane} path={`${path}.plane`} owner={owner} />
      <VectorField owner={owner} label="Origin" fields={coordinates(`${path}.origin`, part.origin, length)} />
    </>
  );
}

function Sheet({ part, projection }: BodyProps<SheetPart>): ReactElement {
  const { normal, outline } = laySheet(part);
  // Upright faces are darker, which tells a wall from its board.
  const shade = 0.22 * (1 - Math.abs(normal[2])) * (1 - dot(normal, projection.toward) ** 4);
  const fill = `color-mix(in srgb, var(--metal), black ${decimal(100 * shade, 0)}%)`;
  return <path className="face" d={outlinePath(projection, outline)} style={{ fill }} />;
}

export const sheetView: PartView<SheetDocument, SheetPart> = {
  nodeOf: (document, { region }, path) => ({ ...shapeNode(document, region, `${path}.region`), path }),
  Properties: SheetProperties,
  Body: Sheet,
};
