/** Bundles the command, the library and their worker into dist/node, unless no source has changed since the last time. */
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fingerprintSources } from './fingerprint.mjs';
import { root } from './run.mjs';

const outputFolder = join(root, 'dist', 'node');
const STAMP_FILE = '.sources';

/** The pool finds its worker beside the chunk it lands in, so every file goes into one folder. */
const ENTRIES = {
  cli: 'src/cli/main.ts',
  index: 'src/index.ts',
  'compute.node': 'src/workers/compute.node.ts',
};

const fingerprintOwnSources = () => fingerprintSources((path) => !path.startsWith(join('src', 'ui') + sep));

function isFresh() {
  const stamp = join(outputFolder, STAMP_FILE);
  return (
    [stamp, ...Object.keys(ENTRIES).map((name) => join(outputFolder, `${name}.js`))].every(existsSync) &&
    readFileSync(stamp, 'utf8') === fingerprintOwnSources()
  );
}

/** A command that starts while another is building must never read half a file. */
function writeWhole(name, content) {
  const draft = join(root, 'dist', `${name}.${process.pid}.tmp`);
  writeFileSync(draft, content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
  renameSync(draft, join(outputFolder, name));
}

async function bundle() {
  const { build } = await import('vite');
  const { output } = await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    // One file loads several times faster than the hundreds in node_modules.
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      write: false,
      license: { fileName: 'licences.txt' },
      rolldownOptions: {
        input: ENTRIES,
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  });
  return output;
}

if (!isFresh()) {
  await import('./prepare.mjs');
  const fingerprint = fingerprintOwnSources();
  const files = await bundle();
  mkdirSync(outputFolder, { recursive: true });
  for (const file of files) writeWhole(file.fileName, file.code ?? file.source);
  for (const name of readdirSync(outputFolder)) {
    if (!files.some(({ fileName }) => fileName === name)) rmSync(join(outputFolder, name), { force: true });
  }
  writeWhole(STAMP_FILE, fingerprint);
}
