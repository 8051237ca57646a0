import type { Subcommand } from './subcommand.ts';

export const exportCommand: Subcommand = {
  help: '',
  run: () => Promise.reject(new Error('export is not built yet')),
};
