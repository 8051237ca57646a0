/** What the first release stored. The README beside the files says how they were made. */
import { readFileSync } from 'node:fs';

export const storedText = (name: string): string =>
  readFileSync(new URL(`../fixtures/stored/version-1/${name}`, import.meta.url), 'utf8');

export const storedJson = (name: string) => JSON.parse(storedText(name));
