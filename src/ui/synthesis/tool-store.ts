/** Which tool is open, and what the user has chosen in each. A choice that is null follows the design. */
import { create } from 'zustand';
import type { Span } from '../../math/span.ts';
import type { FeedKind } from '../../synthesis/feeds/survey.ts';
import type { MatchRequest } from '../../synthesis/matching/match.ts';
import { onDesign } from '../session/session.ts';
import { showStage } from '../shell/layout-store.ts';

/** Modes are given by their ids in the mode list. */
export interface Choices {
  readonly feeds: {
    readonly wanted: readonly number[] | null;
    readonly unwanted: readonly number[];
    readonly span: Span | null;
    readonly feedKind: FeedKind;
    /** How many feeds the proposal on show has. */
    readonly count: number | null;
  };
  readonly loads: {
    readonly modeId: number | null;
    readonly frequencyHz: number | null;
    readonly placeKeys: readonly string[] | null;
    /** Index of the solution on show. */
    readonly solution: number;
  };
  readonly matching: {
    readonly targetKey: string | null;
    readonly frequencyHz: number | null;
    readonly bandwidthPercent: number;
    readonly fit: MatchRequest['fit'];
    /** Index of the section on show. */
    readonly option: number;
  };
  readonly mimo: {
    readonly modeIds: readonly number[] | null;
    readonly span: Span | null;
    readonly feedKind: FeedKind;
    /** How many ports the proposal on show has. */
    readonly count: number | null;
  };
}

export type Adviser = keyof Choices;

const UNCHOSEN: Choices = {
  feeds: { wanted: null, unwanted: [], span: null, feedKind: 'inductive', count: null },
  loads: { modeId: null, frequencyHz: null, placeKeys: null, solution: 0 },
  matching: { targetKey: null, frequencyHz: null, bandwidthPercent: 2, fit: 'centre', option: 0 },
  mimo: { modeIds: null, span: null, feedKind: 'inductive', count: null },
};

export const useTools = create<Choices & { readonly toolId: string }>(() => ({
  ...UNCHOSEN,
  toolId: 'feeds',
}));

onDesign('reset', () => useTools.setState(UNCHOSEN));

export function isAdviser(toolId: string): toolId is Adviser {
  return toolId in UNCHOSEN;
}

export function showTool(toolId: string): void {
  useTools.setState({ toolId });
  showStage('improve');
}

export function choose<T extends Adviser>(tool: T, choices: Partial<Choices[T]>): void {
  useTools.setState((tools) => ({ [tool]: { ...tools[tool], ...choices } }));
}

/** Opens a tool with these choices, and its defaults for the rest. */
export function openTool<T extends Adviser>(tool: T, choices: Partial<Choices[T]> = {}): void {
  choose(tool, { ...UNCHOSEN[tool], ...choices });
  showTool(tool);
}
