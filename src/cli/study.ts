import type { Subcommand } from './subcommand.ts';

export const studyCommand: Subcommand = {
  help: '',
  run: () => Promise.reject(new Error('study is not built yet')),
};
