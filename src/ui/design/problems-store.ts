/** What is wrong with the open design. inspection-session.ts keeps it up to date. */
import { create } from 'zustand';
import type { Mend, Problem } from '../../design/problem.ts';
import { changeDesign, useDesign } from './design-store.ts';
import { orTell } from './selection-commands.ts';

export type { Mend, Problem };

export const useProblems = create<readonly Problem[]>(() => []);

/** The messages of the warnings that the user has waved away, and the opening of the design that they hold for. */
let dismissed: { opening?: symbol; messages: readonly string[] } = { messages: [] };

const dismissedNow = (): readonly string[] =>
  dismissed.opening === useDesign.getState().opening ? dismissed.messages : [];

/** Errors first. */
export function showProblems(problems: readonly Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(
    ({ severity, message }) => severity === 'warning' && !dismissedNow().includes(message),
  );
  if (problems.length + useProblems.getState().length > 0)
    useProblems.setState([...errors, ...warnings], true);
}

export function dismissWarning({ message }: Problem): void {
  dismissed = { opening: useDesign.getState().opening, messages: [...dismissedNow(), message] };
  showProblems(useProblems.getState());
}

export function applyMend({ label, apply }: Mend): void {
  orTell(() => changeDesign(label, apply));
}
