/** `npm run -s cli -- …`: the `cma-studio` command, from a checkout. */
import './build-node.mjs';

// npm starts a script in the package's folder, but relative paths mean the folder the user is in.
if (process.env.npm_lifecycle_event === 'cli' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

await import('../dist/node/cli.js');
