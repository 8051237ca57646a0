/** Finds a Chromium for the browser tests and benchmarks, or installs one. */
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { attempt } from './run.mjs';

const require = createRequire(import.meta.url);

const COMMAND_NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome.exe'];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/**
 * The browser that CHROMIUM_PATH names, else one on PATH, else Playwright's own if that is installed.
 * @returns {string | undefined}
 */
export function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    if (!isExecutable(chosen)) throw new Error(`CHROMIUM_PATH is ${chosen}, which is not a program.`);
    return chosen;
  }
  return (
    findOnPath(COMMAND_NAMES) ?? [require('@playwright/test').chromium.executablePath()].find(isExecutable)
  );
}

function installDebianPackage() {
  if (process.getuid?.() !== 0 || !findOnPath(['apt-get'])) return;
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  // One unreachable source fails the update, though the lists that matter may have arrived.
  attempt('apt-get', ['update', '-qq'], options);
  attempt(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'],
    options,
  );
}

function installPlaywrightBuild() {
  attempt(process.execPath, [require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium']);
}

/**
 * The path of a Chromium, installed first if there is none.
 * @returns {string}
 */
export function ensureChromium() {
  let found = findChromium();
  for (const install of [installDebianPackage, installPlaywrightBuild]) {
    if (found) return found;
    console.error('Installing Chromium…');
    install();
    found = findChromium();
  }
  if (!found)
    throw new Error('Chromium could not be installed. Install it, and put it on PATH or in CHROMIUM_PATH.');
  return found;
}
