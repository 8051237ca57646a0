/** Installs the packages of the lock file, unless they are there already. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, fail, root } from './run.mjs';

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
  if (!attempt('npm', args, { shell: process.platform === 'win32' })) {
    fail('The packages could not be installed; see the message from npm above.');
  }
}
