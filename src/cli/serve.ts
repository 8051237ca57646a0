/** The `serve` command, which is also what `cma-studio` does with no arguments. */
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../design/errors.ts';
import { quote } from '../design/text.ts';
import { lastValue, splitArguments } from './options.ts';
import { listenOnLoopback, LOOPBACK, serveFolder } from './serve-site.ts';
import type { Subcommand } from './subcommand.ts';

const USUAL_PORT = 4173;
const HIGHEST_PORT = 65_535;
/** A browser keeps designs by port, so the fallbacks come in a fixed order, and any free port only last. */
const DEFAULT_PORTS: readonly number[] = [...Array.from({ length: 20 }, (_, step) => USUAL_PORT + step), 0];

const HELP = `Serve the studio to this computer alone, until Ctrl+C.

Usage
  cma-studio [serve] [--port N]

  --port N    listen on this port; 0 takes any that is free
              (default: ${USUAL_PORT}, or the next that is free)
`;

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InputError(`expected a whole number from 0 to ${HIGHEST_PORT}, not ${quote(text)}`);
}

async function run(args: readonly string[]): Promise<string> {
  const { words, given } = splitArguments(args, { port: { type: 'string' } }, 'serve');
  if (words.length > 0)
    throw new InputError(`unexpected ${quote(words[0])}; open files from within the studio`);
  const asked = lastValue(given, 'port', parsePort);
  // This runs from dist/node.
  const site = fileURLToPath(new URL('../site', import.meta.url));
  if (!existsSync(join(site, 'index.html')))
    throw new Error('the site has not been built; run npm run build');
  const server = await listenOnLoopback(serveFolder(site), asked === undefined ? DEFAULT_PORTS : [asked]);
  const { port } = server.address() as AddressInfo;
  if (asked === undefined && port !== USUAL_PORT) {
    process.stderr.write(
      `cma-studio: port ${USUAL_PORT} is in use. Designs that the browser keeps for that port do not show on this one.\n`,
    );
  }
  return `CMA Studio is at http://${LOOPBACK}:${port}/\nPress Ctrl+C to stop.\n`;
}

export const serveCommand: Subcommand = { help: HELP, run };
