import type { Subcommand } from './subcommand.ts';

export const mergeCommand: Subcommand = {
  help: '',
  run: () => Promise.reject(new Error('merge is not built yet')),
};
