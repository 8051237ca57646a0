/** Installs the packages of the lock file, unless they are there already. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, fail, root } from './run.mjs';

/** Set in the environment of the install below, which would otherwise build the package as well. */
export const INSTALLING = 'CMA_STUDIO_INSTALLING';

function packagesIn(lockFile) {
  return JSON.parse(readFileSync(join(root, lockFile), 'utf8')).packages;
}

function areInstalled() {
  // npm writes this record last, so an install that was interrupted has none.
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(root, record))) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

export function ensureDependencies() {
  if (areInstalled()) return;
  console.error('Installing packages…');
  // The build tools are development packages, which NODE_ENV=production would leave out.
  const args = ['ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund', '--loglevel=error'];
  // A script inherits the options of the npm that runs it, as in `npm install --global` or `npm pack --dry-run`.
  args.push('--global=false', '--location=project', '--dry-run=false');
  const env = { ...process.env, [INSTALLING]: '1' };
  if (!attempt('npm', args, { env, shell: process.platform === 'win32' })) {
    fail('The packages could not be installed; see the message from npm above.');
  }
}
