import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.mjs';

const port = Number(process.env.STUDIO_TEST_PORT ?? 4183);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'e2e',
  // While one test waits on a single thread, as in loading the page, the other has the second core.
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    // The offline test turns it on; elsewhere it would only spend time filling its cache.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      // Lets WebGL render in software where there is no GPU.
      args: ['--enable-unsafe-swiftshader'],
      // Scroll bars take room, so the layout is checked with them.
      ignoreDefaultArgs: ['--hide-scrollbars'],
    },
  },
  webServer: {
    command: `node scripts/build.mjs && node dist/node/cli.js --port ${port}`,
    url: baseURL,
    timeout: 180_000,
  },
});
