import { create } from 'zustand';

interface SavingState {
  /** Of the open design in the user's list. Null while it is not there, as for an example that is only looked at. */
  readonly id: string | null;
  readonly status: 'saving' | 'saved' | 'failed';
}

export const useSaving = create<SavingState>(() => ({ id: null, status: 'saved' }));
