/** Finds a Chromium for the browser tests and benchmarks, or installs one. */
import { createRequire } from 'node:module';
import { findOnPath, installDebianPackages, isExecutable } from './programs.mjs';
import { attempt } from './run.mjs';

const require = createRequire(import.meta.url);

const COMMAND_NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome.exe'];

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

const installDebianBuild = () => installDebianPackages(['chromium', 'fonts-dejavu-core']);

function installPlaywrightBuild() {
  attempt(process.execPath, [require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium']);
}

/**
 * The path of a Chromium, installed first if there is none.
 * @returns {string}
 */
export function ensureChromium() {
  let found = findChromium();
  for (const install of [installDebianBuild, installPlaywrightBuild]) {
    if (found) return found;
    console.error('Installing Chromium…');
    install();
    found = findChromium();
  }
  if (!found)
    throw new Error('Chromium could not be installed. Install it, and put it on PATH or in CHROMIUM_PATH.');
  return found;
}
