/** Finds other programs, and installs them from Debian's packages. */
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt } from './run.mjs';

export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** Does nothing without root and apt, so the caller must look again for what it needs. */
export function installDebianPackages(names) {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) return;
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  // One unreachable source fails the update, though the lists that matter may have arrived.
  attempt('apt-get', ['update', '-qq'], options);
  attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...names], options);
}
