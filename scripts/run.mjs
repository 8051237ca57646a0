/** What the other scripts share: the project's folder, and running a command in it. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const STANDARD_ERROR = 2;

/** Whether the command succeeded. Its output goes to standard error, since `npm run cli` may be piped. */
export function attempt(command, args, options = {}) {
  const stdio = ['ignore', STANDARD_ERROR, STANDARD_ERROR];
  return spawnSync(command, args, { cwd: root, stdio, ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
