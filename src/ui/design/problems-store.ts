/** What is wrong with the open design. inspection-session.ts keeps it up to date. */
import { create } from 'zustand';
import type { Mend, Problem } from '../../design/problem.ts';
import { changeDesign } from '../session/design-store.ts';
import { onDesign } from '../session/session.ts';
import { orTell } from './selection-commands.ts';

export type { Mend, Problem };

export const useProblems = create<readonly Problem[]>(() => []);

/** The messages of the warnings that the user has waved away. */
const dismissed = new Set<string>();
onDesign('reset', () => dismissed.clear());

/** Errors first. */
export function showProblems(problems: readonly Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(
    ({ severity, message }) => severity === 'warning' && !dismissed.has(message),
  );
  if (problems.length + useProblems.getState().length > 0)
    useProblems.setState([...errors, ...warnings], true);
}

export function dismissWarning({ message }: Problem): void {
  dismissed.add(message);
  showProblems(useProblems.getState());
}

export function applyMend({ label, apply }: Mend): void {
  orTell(() => changeDesign(label, apply));
}
