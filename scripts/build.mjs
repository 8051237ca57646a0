/**
 * Builds all that the package holds: the site, the command, the library and its types. It is also npm's `prepare`,
 * which runs on packing and twice in an install from git, so it does nothing when no source has changed.
 */
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALLING } from './dependencies.mjs';
import { fingerprintSources } from './fingerprint.mjs';
import { undoGlobalGitLink } from './global-git-link.mjs';
import { attempt, fail, root } from './run.mjs';

const stamp = join(root, 'dist', '.sources');
const OUTPUTS = ['site/index.html', 'site/sw.js', 'node/index.js', 'types/index.d.ts'];

const STEPS = {
  'The site': ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'],
  'The command': ['scripts/build-node.mjs'],
  'The types': ['node_modules/typescript/bin/tsc', '--project', 'scripts/tsconfig.types.json'],
};

function isFresh() {
  return (
    [stamp, ...OUTPUTS.map((path) => join(root, 'dist', path))].every(existsSync) &&
    readFileSync(stamp, 'utf8') === fingerprintSources()
  );
}

// An install that another script started needs the packages alone.
if (!process.env[INSTALLING] && !isFresh()) {
  await import('./prepare.mjs');
  const fingerprint = fingerprintSources();
  rmSync(join(root, 'dist', 'types'), { recursive: true, force: true });
  const env = { ...process.env, NODE_ENV: 'production' };
  for (const [subject, args] of Object.entries(STEPS))
    if (!attempt(process.execPath, args, { env })) fail(`${subject} could not be built.`);
  writeFileSync(stamp, fingerprint);
}
if (!process.env[INSTALLING]) undoGlobalGitLink();
