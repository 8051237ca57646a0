import type { Subcommand } from './subcommand.ts';

export const serveCommand: Subcommand = {
  help: '',
  run: () => Promise.reject(new Error('serve is not built yet')),
};
