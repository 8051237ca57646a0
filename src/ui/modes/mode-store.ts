import { create } from 'zustand';
import type { AvoidedCrossing, ModalResult } from '../../solver/results.ts';
import { useRun } from '../run/run-store.ts';
import { changeAside } from '../session/design-store.ts';
import {
  listModes,
  noChoices,
  withExchangesFollowed,
  withExchangeToggled,
  withSwap,
  type ListedMode,
  type ModeChoices,
  type ModeList,
} from './identities.ts';

interface ModeState extends ModeList {
  readonly choices: ModeChoices;
  /** Kept while its mode is missing from a draft, so that the selection returns with the mode. */
  readonly selectedId: number | null;
  /** A port or a plane wave drives a total current, which is on show while no mode is selected. */
  readonly hasTotal: boolean;
  /** The modes to rebuild the total from. With none, it is whole. */
  readonly tickedIds: readonly number[];
}

export const noModes: ModeState = {
  choices: noChoices,
  selectedId: null,
  hasTotal: false,
  tickedIds: [],
  modes: [],
  crossings: [],
};

export const useModes = create<ModeState>(() => noModes);

/** The user's selection; failing that, none in a fed design, and in any other the first on show that is not J0. */
export function selectedMode({ modes, selectedId, hasTotal }: ModeState): ListedMode | undefined {
  const shown = hasTotal ? [] : modes.filter((mode) => !mode.isHidden);
  return (
    modes.find(({ id }) => id === selectedId) ??
    shown.find(({ name }) => !name.startsWith('J0')) ??
    shown.at(0)
  );
}

export function showsTotal(state: ModeState): boolean {
  return state.hasTotal && !selectedMode(state);
}

export function tickedModes({ modes, tickedIds }: Pick<ModeState, 'modes' | 'tickedIds'>): ListedMode[] {
  return modes.filter((mode) => tickedIds.includes(mode.id));
}

export function selectTotal(): void {
  useModes.setState({ selectedId: null });
}

/** Also selects the total, which is where the tick shows. */
export function toggleTicked(id: number): void {
  useModes.setState(({ tickedIds }) => ({ tickedIds: toggled(tickedIds, id), selectedId: null }));
}

export function clearTicks(): void {
  useModes.setState({ tickedIds: [] });
}

export function selectMode(selectedId: number): void {
  useModes.setState({ selectedId });
}

export function listResult(result: ModalResult): void {
  const choices = withExchangesFollowed(useModes.getState().choices, result);
  const circuitry = useRun.getState().solution?.design.circuitry;
  const hasTotal = Boolean(circuitry && (circuitry.ports.length > 0 || circuitry.planeWave));
  useModes.setState({ choices, hasTotal, ...listModes(result, choices) });
}

function putChoices(choices: ModeChoices): void {
  const result = useRun.getState().solution?.result;
  if (result) useModes.setState({ choices, ...listModes(result, choices) });
}

/** As a step that can be undone. */
function choose(label: string, change: (choices: ModeChoices, result: ModalResult) => ModeChoices): void {
  const result = useRun.getState().solution?.result;
  if (!result) return;
  const before = useModes.getState().choices;
  const after = change(before, result);
  if (JSON.stringify(after) !== JSON.stringify(before)) changeAside(label, before, after, putChoices);
}

export const RENAME_MODE = 'Rename a mode';

function toggled(ids: readonly number[], id: number): number[] {
  return ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
}

/** A blank name restores the solver's label. */
export function renameMode(id: number, name: string): void {
  choose(RENAME_MODE, (choices) => {
    const names = { ...choices.names, [id]: name.trim() };
    if (names[id] === '') delete names[id];
    return { ...choices, names };
  });
}

export function toggleHidden(id: number): void {
  choose('Hide or show a mode', (choices) => ({ ...choices, hidden: toggled(choices.hidden, id) }));
  const { choices, selectedId } = useModes.getState();
  if (selectedId === id && choices.hidden.includes(id)) useModes.setState({ selectedId: null });
}

export function togglePinned(id: number): void {
  choose('Pin or unpin a mode', (choices) => ({ ...choices, pinned: toggled(choices.pinned, id) }));
}

export function swapModes(first: number, second: number): void {
  choose('Swap two modes', (choices) => withSwap(choices, first, second));
}

export function toggleExchange(crossing: AvoidedCrossing): void {
  choose('Exchange modes at a crossing', (choices, result) => withExchangeToggled(choices, result, crossing));
}
