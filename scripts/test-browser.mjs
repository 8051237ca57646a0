/** Runs the Playwright tests on a Chromium that is found or installed first. Arguments go to Playwright. */
import { createRequire } from 'node:module';
import { ensureChromium } from './chromium.mjs';
import { attempt, fail } from './run.mjs';

try {
  process.env.CHROMIUM_PATH = ensureChromium();
} catch (error) {
  fail(error.message);
}

const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
if (!attempt(process.execPath, [playwright, 'test', ...process.argv.slice(2)], { stdio: 'inherit' })) {
  process.exitCode = 1;
}
