import {
  Box,
  Circle,
  Globe,
  Minus,
  Pentagon,
  RectangleHorizontal,
  Shapes,
  Spline,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { isClosedPath } from '../../design/resolve-wire.ts';
import { METRES_PER_UNIT, type LengthUnit } from '../../design/units.ts';
import type { Part, Region, WirePath } from '../../design/resolved.ts';
import { count } from '../format.ts';
import { useDesign } from './design-store.ts';
import { ItemProblem, useFault } from './ItemProblem.tsx';

interface TreeNode {
  readonly icon: LucideIcon;
  readonly name: string;
  readonly detail: string;
  readonly children?: readonly TreeNode[];
}

const OPERATIONS = { union: 'Union', difference: 'Difference', intersection: 'Intersection' };

function sizeText(metres: readonly number[], unit: LengthUnit): string {
  return `${metres.map((side) => Number((side / METRES_PER_UNIT[unit]).toPrecision(4))).join(' × ')} ${unit}`;
}

function regionNode(region: Region, unit: LengthUnit): TreeNode {
  if (region.kind === 'rectangle') {
    return { icon: RectangleHorizontal, name: 'Rectangle', detail: sizeText(region.size, unit) };
  }
  if (region.kind === 'ellipse') {
    return {
      icon: Circle,
      name: 'Ellipse',
      detail: `${sizeText(
        [...new Set(region.radii)].map((radius) => 2 * radius),
        unit,
      )} across`,
    };
  }
  if (region.kind === 'polygon')
    return { icon: Pentagon, name: 'Polygon', detail: `${region.corners.length} corners` };
  const children = region.operands.map((operand, index) => {
    const node = regionNode(operand, unit);
    return region.kind === 'difference' && index > 0
      ? { ...node, name: `Less ${node.name.toLowerCase()}` }
      : node;
  });
  return { icon: Shapes, name: OPERATIONS[region.kind], detail: `${children.length} shapes`, children };
}

function pathName(path: WirePath): string {
  if (path.kind === 'polyline') return 'wire';
  if (path.rise !== 0) return 'helix';
  return isClosedPath(path) ? 'loop' : 'arc';
}

function partNode(part: Part, unit: LengthUnit): TreeNode {
  const { name } = part;
  if (part.kind === 'sheet') return { ...regionNode(part.region, unit), name };
  if (part.kind === 'mesh')
    return { icon: Box, name, detail: `${count(part.triangles.length / 3)} triangles` };
  if (part.kind === 'wire') {
    return {
      icon: Spline,
      name,
      detail: `${pathName(part.path)}, ${sizeText([2 * part.radius], unit)} thick`,
    };
  }
  const radii = [...new Set([part.equatorialRadius, part.polarRadius])];
  return { icon: Globe, name, detail: `radius ${sizeText(radii, unit)}` };
}

function Branch({ node, isAtFault }: { node: TreeNode; isAtFault?: boolean }): ReactElement {
  const { icon: Icon, name, detail, children } = node;
  const line = (
    <>
      <Icon className="muted" aria-hidden />
      <span className={isAtFault ? 'truncated bad' : 'truncated'}>{name}</span>
      <span className="muted trailing">{detail}</span>
    </>
  );
  if (!children) return <li className="tree-line">{line}</li>;
  return (
    <li>
      <details>
        <summary className="tree-line">{line}</summary>
        <ul>
          {children.map((child, index) => (
            <Branch key={index} node={child} />
          ))}
        </ul>
      </details>
    </li>
  );
}

/** A whole part, with any complaint about it. */
function Trunk({ node, field }: { node: TreeNode; field: string }): ReactElement {
  const fault = useFault(field);
  return (
    <>
      <Branch node={node} isAtFault={fault !== undefined} />
      {fault && fault.key === null && (
        <li>
          <ItemProblem message={fault.message} />
        </li>
      )}
    </>
  );
}

export function PartTree(): ReactElement {
  const { parts, groundZ } = useDesign((state) => state.design);
  const unit = useDesign((state) => state.document.lengthUnit);
  return (
    <ul className="tree">
      {parts.map((part) => (
        <Trunk key={part.id} node={partNode(part, unit)} field={part.field} />
      ))}
      {groundZ !== undefined && (
        <Trunk
          node={{ icon: Minus, name: 'Ground', detail: `infinite, z = ${sizeText([groundZ], unit)}` }}
          field="ground"
        />
      )}
    </ul>
  );
}
