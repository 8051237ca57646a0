/** The design as the rows of a tree. They come from the document, so they stay true while it has a fault. */
import {
  Box,
  Cable,
  Circle,
  CircleDot,
  Component,
  Globe,
  Grid3x3,
  Minus,
  Network,
  Pentagon,
  RectangleHorizontal,
  Scissors,
  Shapes,
  Spline,
  Split,
  type LucideIcon,
} from 'lucide-react';
import type { DesignDocument } from '../../../design/document.ts';
import type { CircuitDocument } from '../../../design/schema-circuits.ts';
import type { Expression, PartDocument, RegionDocument } from '../../../design/schema-parts.ts';
import { isCutOut } from '../../../editing/commands/clip.ts';
import { subjectOf } from '../../../editing/commands/remove.ts';
import { grouped } from '../../../math/format.ts';
import { lumpedFields, sourceFields, type CircuitField } from '../../session/circuit-fields.ts';
import { amountOf, digitsOf, fieldValue, valueIn } from '../../session/field-values.ts';
import { nameOf } from '../../session/item-names.ts';
import { choicesOf } from '../properties/SharedFields.tsx';
import { isFedByNetwork } from '../properties/SiteProperties.tsx';

export interface TreeNode {
  readonly path: string;
  readonly icon: LucideIcon;
  /** Its size or state in a few characters. */
  readonly detail: string;
  readonly children?: readonly TreeNode[];
}

export interface TreeRow extends Omit<TreeNode, 'children'> {
  readonly name: string;
  readonly parent?: string;
  /** From 1, as are `position` and `siblings`. */
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** Undefined for a row with no children. */
  readonly isOpen?: boolean;
}

const ELEMENT_ICONS = { line: Cable, divider: Split, lumped: Component };

function sizeText(document: DesignDocument, sources: readonly Expression[], factor: number = 1): string {
  const { lengthUnit } = document;
  return `${sources.map((source) => digitsOf(factor * valueIn(document, source, lengthUnit), 4)).join(' × ')} ${lengthUnit}`;
}

function amounts(document: DesignDocument, fields: readonly CircuitField[], separator: string): string {
  return fields.map((field) => amountOf(fieldValue(document, field))).join(separator);
}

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

function partNode(document: DesignDocument, part: PartDocument, path: string): TreeNode {
  if (part.kind === 'sheet') return { ...shapeNode(document, part.region, `${path}.region`), path };
  if (part.kind === 'mesh') return { path, icon: Box, detail: `${grouped(part.triangles.length)} triangles` };
  if (part.kind === 'wire')
    return { path, icon: Spline, detail: `wire, ⌀ ${sizeText(document, [part.radius], 2)}` };
  const radii = part.kind === 'sphere' ? [part.radius] : [part.equatorialRadius, part.polarRadius];
  return { path, icon: Globe, detail: `⌀ ${sizeText(document, radii, 2)}` };
}

function circuitText(document: DesignDocument, circuit: CircuitDocument, path: string): string {
  if (circuit.kind === 'switch') return circuit.on ? 'on' : 'off';
  const main = lumpedFields(circuit, path)
    .filter(({ source }) => source !== '')
    .slice(0, 1);
  return `${circuit.kind === 'impedance' ? 'X = ' : ''}${amounts(document, main, '')}`;
}

export function treeOf(document: DesignDocument): TreeNode[] {
  const { parts, ground, ports, loads, network, mesh } = document;
  const portNames = new Map(Object.entries(choicesOf(document, 'ports')));
  const named = (node: string): string => portNames.get(node) ?? node;
  const elements = network?.elements.map((element, i) => ({
    path: `network.elements[${i}]`,
    icon: ELEMENT_ICONS[element.kind],
    detail: `${named(element.from)} → ${[element.to].flat().map(named).join(', ')}`,
  }));
  return [
    ...parts.map((part, i) => partNode(document, part, `parts[${i}]`)),
    ...(ground
      ? [{ path: 'ground', icon: Minus, detail: `infinite, z = ${sizeText(document, [ground.z])}` }]
      : []),
    ...ports.map((port, i) => {
      const path = `ports[${i}]`;
      const own = port.state === 'driven' ? amounts(document, sourceFields(port, path), ' ∠ ') : port.state;
      return {
        path,
        icon: CircleDot,
        detail: isFedByNetwork(document, port.id ?? path) ? 'fed by the network' : own,
      };
    }),
    ...loads.map(({ circuit }, i) => ({
      path: `loads[${i}]`,
      icon: Component,
      detail: circuitText(document, circuit, `loads[${i}]`),
    })),
    ...(network ? [{ path: 'network', icon: Network, detail: '', children: elements }] : []),
    ...(mesh.refine ?? []).map((entry, i) => {
      const [list, id = ''] = subjectOf(entry) ?? [];
      return {
        path: `mesh.refine[${i}]`,
        icon: Grid3x3,
        detail: list ? (choicesOf(document, list)[id] ?? id) : 'at a point',
      };
    }),
  ];
}

/** The rows in view, from the top down. */
export function rowsOf(
  document: DesignDocument,
  nodes: readonly TreeNode[],
  isOpen: (node: TreeNode) => boolean,
  parent?: TreeRow,
): TreeRow[] {
  return nodes.flatMap((node, i) => {
    const { children, ...own } = node;
    const place = {
      parent: parent?.path,
      level: (parent?.level ?? 0) + 1,
      position: i + 1,
      siblings: nodes.length,
    };
    const row = { ...own, ...place, name: nameOf(document, node.path), isOpen: children && isOpen(node) };
    return [row, ...(children && row.isOpen ? rowsOf(document, children, isOpen, row) : [])];
  });
}
