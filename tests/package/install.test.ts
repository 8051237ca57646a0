/** The package, installed outside the checkout in both ways, and used as its manual says. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const INSTALL_MS = 600_000;
const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'cma-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** What npm and git tell a script about this checkout must not reach the installs. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:npm_(?:package|lifecycle|config_local_prefix)|NODE_ENV$|GIT_(?:DIR|INDEX|WORK))/.test(name),
    ),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout}`, {
      cause: error,
    });
  }
}

async function packed(): Promise<string> {
  const name = await run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  return join(scratch, name.trim());
}

/** Of the files as they now stand, committed or not. */
async function repository(): Promise<string> {
  const copy = join(scratch, 'repository');
  const files = [
    'package.json',
    'package-lock.json',
    '.npmrc',
    '.gitignore',
    'tsconfig.json',
    'vite.config.ts',
    'index.html',
  ];
  for (const path of [...files, 'src', 'scripts', 'public'])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  await run(copy, 'git', 'init', '--quiet');
  await run(copy, 'git', 'add', '.');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(
    copy,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '--quiet',
    '--message',
    'Copy',
  );
  return `git+${pathToFileURL(copy).href}`;
}

const SOLVE = `
import { solve, findExample } from 'cma-studio';
const { report, write } = await solve(findExample('plate-60x40'), { meshQuality: 'draft', band: { toHz: 3e9, points: 5 } });
console.log(JSON.stringify({ report, mesh: Buffer.from((await write('mesh.msh')).bytes).toString() }));`;

/** It must compile with neither Node's types nor the DOM's, but for the one name that zod takes from either. */
const TYPED = `
import { loadDesign, solve, withParameter, type DesignInput, type Report } from 'cma-studio';
declare global { interface URL {} }
const design: DesignInput = { version: 1, parts: [{ kind: 'sphere', radius: 10 }], band: { from: '1GHz', to: '2GHz' } };
const { document } = await loadDesign('example:dipole');
const report: Report = (await solve(withParameter(document, 'length', '140'))).report;
export const ohms: number | undefined = report.ports[0].inputOhm[0]?.[1];
// @ts-expect-error There is no such file.
await (await solve(design)).write('plot.png');
// @ts-expect-error A sphere needs its radius.
export const faulty: DesignInput = { ...design, parts: [{ kind: 'sphere' }] };`;

describe.each([
  ['a tarball', packed],
  ['a git URL', repository],
])('installed from %s', (way, source) => {
  const project = join(scratch, way);
  const command = join(project, 'node_modules/.bin/cma-studio');

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
    await run(project, 'npm', 'install', await source());
  }, INSTALL_MS);

  it('serves the studio and the JSON Schema', async () => {
    const server = spawn(command, ['--port', '0'], { cwd: project, stdio: ['ignore', 'pipe', 'inherit'] });
    try {
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))!;
      const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text())!;
      for (const path of [script, 'sw.js'])
        expect((await fetch(new URL(path, url))).headers.get('content-type')).toContain('text/javascript');
      const path = await run(project, 'node', '--print', 'require.resolve("cma-studio/design.schema.json")');
      expect(await (await fetch(`${url}design.schema.json`)).text()).toBe(readFileSync(path.trim(), 'utf8'));
    } finally {
      server.kill();
    }
  });

  it('solves alike as a command and as a library, and then ends', async () => {
    const line = 'solve example:plate-60x40 --mesh draft --to 3GHz --points 5 --json';
    const printed = JSON.parse(await run(project, command, ...line.split(' ')));
    const { report, mesh } = JSON.parse(await run(project, 'node', '--input-type=module', '--eval', SOLVE));
    expect(
      Math.min(...printed.modes.flatMap((mode: { resonancesHz: number[] }) => mode.resonancesHz)) / 1e9,
    ).toBeCloseTo(2.3, 1);
    expect(report).toEqual(printed);
    expect(mesh).toContain(`$Elements\n${printed.triangles}\n`);
  });

  it('has types that check, and brings no build tool', async () => {
    writeFileSync(join(project, 'use.ts'), TYPED);
    const tsc = [
      join(root, 'node_modules/typescript/bin/tsc'),
      'use.ts',
      '--noEmit',
      '--strict',
      '--lib',
      'es2023',
    ];
    await run(project, 'node', ...tsc, '--module', 'nodenext');
    await run(project, 'node', ...tsc, '--module', 'esnext', '--moduleResolution', 'bundler');
    expect(existsSync(join(project, 'node_modules/vite'))).toBe(false);
  });
});
