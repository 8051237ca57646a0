import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { findChromium } from '../../scripts/chromium.mjs';

describe('findChromium', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cma-chromium-'));
  const [onPath, chosen] = ['chromium-browser', 'my-browser'].map((name) => join(folder, name));
  for (const program of [onPath, chosen]) writeFileSync(program, '', { mode: 0o755 });

  afterEach(() => vi.unstubAllEnvs());
  afterAll(() => rmSync(folder, { recursive: true }));

  it('looks in CHROMIUM_PATH, then on PATH', () => {
    vi.stubEnv('PATH', folder).stubEnv('CHROMIUM_PATH', chosen);
    expect(findChromium()).toBe(chosen);
    vi.stubEnv('CHROMIUM_PATH', '');
    expect(findChromium()).toBe(onPath);
  });

  it('does not pass over a CHROMIUM_PATH that is wrong', () => {
    vi.stubEnv('PATH', folder).stubEnv('CHROMIUM_PATH', folder);
    expect(findChromium).toThrow(/not a program/);
  });
});

it('the lock file names no registry, so that it installs from any', () => {
  expect(readFileSync(new URL('../../package-lock.json', import.meta.url), 'utf8')).not.toContain(
    '"resolved"',
  );
});
