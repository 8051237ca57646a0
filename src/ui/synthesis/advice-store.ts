/** The tools' answers. The open tool is asked again whenever its choices or the solved design change. */
import { create } from 'zustand';
import type { DesignDocument } from '../../design/document.ts';
import type { Answers, Requests, Topic } from '../../synthesis/consult.ts';
import type { Outcome } from '../../workers/studio-protocol.ts';
import { useModes } from '../modes/mode-store.ts';
import { useCursor } from '../run/cursor-store.ts';
import { latestWins } from '../run/latest-wins.ts';
import type { Solution } from '../run/run-controller.ts';
import { useRun } from '../run/run-store.ts';
import { solver } from '../run/solver.ts';
import { changeDesign, undo, useDesign } from '../session/design-store.ts';
import { onDesign } from '../session/session.ts';
import { useLayout } from '../shell/layout-store.ts';
import { currentAims, REQUESTS } from './aims.ts';
import { isAdviser, useTools, type Adviser, type Choices } from './tool-store.ts';

export interface Advice<T extends Topic> {
  readonly request: Requests[T];
  /** What it was worked out from. */
  readonly document: DesignDocument;
  readonly solution: Solution;
  /** One of these is null. */
  readonly answer: Answers[T] | null;
  readonly problem: string | null;
}

/** A proposal that has been put into the design. It lasts while the design and the tool's choices stay as they are. */
export interface Applied<T extends Adviser> {
  readonly document: DesignDocument;
  readonly choices: Choices[T];
  /** The advice that the proposal was part of. */
  readonly advice: Advice<T>;
  readonly check: Requests[`confirm ${T}`];
  /** Null until the changed design has been solved. */
  readonly confirmation: Advice<`confirm ${T}`> | null;
}

interface AdviceState {
  readonly advice: { readonly [T in Adviser]?: Advice<T> };
  readonly applied: { readonly [T in Adviser]?: Applied<T> };
}

export const useAdvice = create<AdviceState>(() => ({ advice: {}, applied: {} }));

/** The solution, if it is the whole result for the design as it stands. */
function settledSolution(): Solution | null {
  const { status, solution } = useRun.getState();
  const { design, problem, isDragging } = useDesign.getState();
  return status.kind === 'solved' &&
    solution?.design === design &&
    !solution.isDraft &&
    !problem &&
    !isDragging
    ? solution
    : null;
}

/** Whether advice answers the choices and the design as they now stand. */
export function isCurrent<T extends Adviser>(tool: T, advice: Advice<T> | undefined): boolean {
  const aims = currentAims();
  return (
    aims !== null &&
    advice?.solution === settledSolution() &&
    advice.document === useDesign.getState().document &&
    JSON.stringify(advice.request) === JSON.stringify(REQUESTS[tool](aims))
  );
}

export function appliedIn<T extends Adviser>(tool: T): Applied<T> | undefined {
  const applied: Applied<T> | undefined = useAdvice.getState().applied[tool];
  const stands =
    applied?.document === useDesign.getState().document && applied.choices === useTools.getState()[tool];
  return stands ? applied : undefined;
}

function setApplied<T extends Adviser>(tool: T, record: Applied<T> | undefined): void {
  useAdvice.setState(({ applied }) => ({ applied: { ...applied, [tool]: record } }));
}

/** Null if the design has moved on meanwhile. */
async function ask<T extends Topic>(
  topic: T,
  request: Requests[T],
  solution: Solution,
): Promise<Advice<T> | null> {
  const { document } = useDesign.getState();
  const outcome: Outcome<Answers[T]> = await solver.consult({ topic, request, document });
  if (settledSolution() !== solution) return null;
  const problem =
    outcome.kind === 'done' ? null : outcome.kind === 'failed' ? outcome.message : 'The work was stopped.';
  return { request, document, solution, answer: outcome.kind === 'done' ? outcome.value : null, problem };
}

async function refreshTool<T extends Adviser>(tool: T, solution: Solution): Promise<void> {
  const applied = appliedIn(tool);
  if (applied && applied.confirmation?.solution !== solution) {
    const confirmation = await ask<`confirm ${T}`>(`confirm ${tool}`, applied.check, solution);
    if (confirmation && appliedIn(tool) === applied) setApplied(tool, { ...applied, confirmation });
    return;
  }
  const aims = currentAims();
  if (!aims || isCurrent(tool, useAdvice.getState().advice[tool])) return;
  const answered = await ask(tool, REQUESTS[tool](aims), solution);
  if (answered) useAdvice.setState(({ advice }) => ({ advice: { ...advice, [tool]: answered } }));
}

const refresh = latestWins(async () => {
  // The stores that one result fills change one after another.
  await Promise.resolve();
  const [{ toolId }, solution] = [useTools.getState(), settledSolution()];
  if (solution && isAdviser(toolId) && useLayout.getState().stage === 'improve')
    await refreshTool(toolId, solution);
});

/**
 * Puts a proposal into the design as one step, and has the next solve confirm it.
 * @param settled The choices that it was made for, so that they no longer follow the design.
 */
export function apply<T extends Adviser>(
  tool: T,
  label: string,
  proposed: DesignDocument,
  { advice, check, settled }: Pick<Applied<T>, 'advice' | 'check'> & { settled: Choices[T] },
): void {
  useTools.setState({ [tool]: settled });
  changeDesign(label, () => proposed);
  setApplied(tool, {
    document: useDesign.getState().document,
    choices: settled,
    advice,
    check,
    confirmation: null,
  });
}

/** A further step, which leaves what was confirmed as it is. */
export function amend(tool: Adviser, label: string, amended: DesignDocument): void {
  const applied = appliedIn(tool);
  changeDesign(label, () => amended);
  if (applied) setApplied(tool, { ...applied, document: useDesign.getState().document });
}

/** Undoes the proposal, and any steps that amended it. */
export function takeOut(tool: Adviser): void {
  const before = appliedIn(tool)?.advice.document;
  while (useDesign.getState().history.past.some(({ document, reverse }) => document === before && !reverse))
    undo();
  forgetApplied(tool);
}

export function forgetApplied(tool: Adviser): void {
  setApplied(tool, undefined);
}

export interface ToolState<T extends Adviser> {
  readonly advice: Advice<T> | undefined;
  readonly isCurrent: boolean;
  readonly applied: Applied<T> | undefined;
}

export function useToolState<T extends Adviser>(tool: T): ToolState<T> {
  const advice: Advice<T> | undefined = useAdvice().advice[tool];
  useTools();
  useModes();
  useCursor();
  useDesign();
  useRun((run) => run.status.kind);
  useRun((run) => run.solution);
  return { advice, isCurrent: isCurrent(tool, advice), applied: appliedIn(tool) };
}

onDesign('reset', () => useAdvice.setState({ advice: {}, applied: {} }));
for (const store of [useTools, useAdvice, useRun, useDesign, useModes, useCursor, useLayout])
  store.subscribe(() => void refresh());
void refresh();
