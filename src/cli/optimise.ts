import type { Subcommand } from './subcommand.ts';

export const optimiseCommand: Subcommand = {
  help: '',
  run: () => Promise.reject(new Error('optimise is not built yet')),
};
