/** The design as the rows of a tree. They come from the document, so they stay true while it has a fault. */
import { Cable, CircleDot, Component, Grid3x3, Minus, Network, Split } from 'lucide-react';
import type { DesignDocument } from '../../../design/document.ts';
import type { CircuitDocument } from '../../../design/schema-circuits.ts';
import { subjectOf } from '../../../editing/document/items.ts';
import { lumpedFields, sourceFields, type CircuitField } from '../../session/circuit-fields.ts';
import { amountOf, fieldValue } from '../../session/field-values.ts';
import { nameOf } from '../../session/item-names.ts';
import { viewOf } from '../parts/kinds.tsx';
import { sizeText, type TreeNode } from '../parts/view.ts';
import { choicesOf } from '../properties/SharedFields.tsx';
import { isFedByNetwork } from '../properties/SiteProperties.tsx';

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

function amounts(document: DesignDocument, fields: readonly CircuitField[], separator: string): string {
  return fields.map((field) => amountOf(fieldValue(document, field))).join(separator);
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
    ...parts.map((part, i) => viewOf(part).nodeOf(document, part, `parts[${i}]`)),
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
