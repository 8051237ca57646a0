/** What the Add and Refine menus offer. */
import type { DesignDocument } from '../../../design/document.ts';
import { indexIn, isWithin, partOf } from '../../../design/paths.ts';
import type { NetworkElementDocument } from '../../../design/schema-circuits.ts';
import { addCutOut, addGround, addPreset, addRefinement } from '../../../editing/commands/new-items.ts';
import { withIds } from '../../../editing/document/ids.ts';
import { hostFor } from '../../../editing/document/items.ts';
import type { Preset } from '../../../editing/parts/kind.ts';
import { PRESETS } from '../../../editing/parts/kinds.ts';
import { wavelengthOf } from '../../../editing/parts/measure.ts';
import { addSiteOn, hostOfNewSite } from '../../../editing/ports/first-place.ts';
import { addElement } from '../../../editing/ports/network.ts';
import { isCutOut } from '../../../editing/shapes/booleans.ts';
import { roundDown } from '../../../math/round-numbers.ts';
import type { Action, ActionGroup } from '../../controls/ActionMenu.tsx';
import { ELEMENT_NAMES, nameOf } from '../../session/item-names.ts';
import { inSentence } from '../../shell/wording.ts';
import { useView } from '../../viewport/view-store.ts';
import { addItems, isCopyable } from '../selection-commands.ts';

type Add = Parameters<typeof addItems>[1];

function action(label: string, add: Add, isOffered: boolean = true): Action {
  return { label, run: isOffered ? () => addItems(`Add ${inSentence(label)}`, add) : undefined };
}

const presets = (title: Preset['group'], ...others: Action[]): ActionGroup => ({
  title,
  actions: [
    ...Object.entries(PRESETS)
      .filter(([, { group }]) => group === title)
      .map(([key, { label }]) => action(label, (document) => addPreset(document, key))),
    ...others,
  ],
});

export function addGroups(document: DesignDocument, selected: readonly string[]): ActionGroup[] {
  const sheet = hostFor(document, 'sheet', '', selected);
  const cutOut = (kind: 'slot' | 'hole', label: string): Action =>
    action(
      sheet < 0 ? label : `${label} in ${nameOf(document, `parts[${sheet}]`)}`,
      (current) => addCutOut(current, kind, selected),
      sheet >= 0,
    );

  const host = hostOfNewSite(document, selected);
  const where =
    host === undefined
      ? ''
      : isCutOut(document, host)
        ? ` across ${nameOf(document, host)}`
        : ` on ${nameOf(document, partOf(host) ?? host)}`;
  const site = (list: 'ports' | 'loads', label: string): Action =>
    action(label + where, (current) => addSiteOn(current, list, host ?? ''), host !== undefined);

  const port = indexIn(selected.find((path) => isWithin(path, 'ports')) ?? 'ports[0]');
  const element = (kind: NetworkElementDocument['kind']): Action =>
    action(
      ELEMENT_NAMES[kind],
      (current) => ({
        document: addElement(withIds(current), kind, port, roundDown(wavelengthOf(current) / 4)),
        paths: [`network.elements[${current.network?.elements.length ?? 0}]`],
      }),
      document.ports.length > 0,
    );

  return [
    presets('Sheets', cutOut('slot', 'Slot'), cutOut('hole', 'Hole')),
    presets('Wires'),
    presets('Bodies', action('Ground plane', addGround, !document.ground)),
    { title: 'Gaps', actions: [site('ports', 'Port'), site('loads', 'Load')] },
    { title: 'Feed network', actions: [element('line'), element('divider'), element('lumped')] },
  ];
}

/** The selected item first, then the ports and a few parts. */
export function refineActions(document: DesignDocument, selected: readonly string[]): Action[] {
  const first = (list: 'parts' | 'ports'): string[] =>
    document[list].slice(0, 4).map((_, i) => `${list}[${i}]`);
  const paths = new Set([
    ...selected
      .filter(isCopyable)
      .slice(0, 4)
      .map((path) => partOf(path) ?? path),
    ...first('ports'),
    ...first('parts'),
  ]);
  const refine = (label: string, path?: string): Action => ({
    label,
    run: () => {
      addItems('Refine the mesh', (current) => addRefinement(current, path));
      useView.setState({ showsMesh: true });
    },
  });
  return [
    ...[...paths].map((path) =>
      refine(`${partOf(path) ? 'All of' : 'Round'} ${nameOf(document, path)}`, path),
    ),
    refine('Round a point'),
  ];
}
