/** What the screen needs of each kind of part. */
import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import type { PartDocument } from '../../../design/parts/kinds.ts';
import type { Part, Plane } from '../../../design/resolved.ts';
import type { Expression } from '../../../design/schema-parts.ts';
import type { Vec2, Vec3 } from '../../../math/vec3.ts';
import { digitsOf, valueIn } from '../../session/field-values.ts';
import { Projection } from '../drawing/camera.ts';
import type { ItemProps } from '../properties/SharedFields.tsx';

export interface TreeNode {
  readonly path: string;
  readonly icon: LucideIcon;
  /** Its size or state in a few characters. */
  readonly detail: string;
  readonly children?: readonly TreeNode[];
}

export interface BodyProps<Resolved> {
  part: Resolved;
  projection: Projection;
}

export interface PartView<Written extends PartDocument = PartDocument, Resolved extends Part = Part> {
  /** Its row of the design tree. */
  nodeOf(document: DesignDocument, part: Written, path: string): TreeNode;
  Properties(this: void, props: ItemProps<Written>): ReactElement;
  /** Its SVG in the editor. */
  Body(this: void, props: BodyProps<Resolved>): ReactElement;
  /** It is drawn over the other parts, wherever it lies. */
  readonly isInFront?: boolean;
  /** The point of a solid part that lies under a pixel. */
  pointUnder?(part: Resolved, projection: Projection, pixel: Vec2): Vec3 | undefined;
  /** Where the handle of its radius goes. */
  circleOf?(part: Resolved, projection: Projection): { plane: Plane; radius: number } | undefined;
}

export function sizeText(
  document: DesignDocument,
  sources: readonly Expression[],
  factor: number = 1,
): string {
  const { lengthUnit } = document;
  return `${sources.map((source) => digitsOf(factor * valueIn(document, source, lengthUnit), 4)).join(' × ')} ${lengthUnit}`;
}
