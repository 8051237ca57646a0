/** What is wrong with the open design. */
import { create } from 'zustand';
import type { Mend, Problem } from '../../design/problem.ts';
import { changeDesign } from './design-store.ts';

export type { Mend, Problem };

export const useProblems = create<readonly Problem[]>(() => []);

export function applyMend({ label, apply }: Mend): void {
  changeDesign(label, apply);
}
