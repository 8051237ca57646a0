/** Files onto the disk, with a plain message where that fails. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '../design/errors.ts';
import type { Pieces } from '../formats/common/arrays.ts';

const WRITE_FAILURES: Readonly<Record<string, string>> = {
  EACCES: 'no permission to write here',
  EROFS: 'no permission to write here',
  EEXIST: 'a file stands where a folder is needed',
  ENOTDIR: 'a file stands where a folder is needed',
  EISDIR: 'this is a folder, not a file',
  ENOSPC: 'the disk is full',
};

function writeError(path: string, error: unknown): InputError {
  const { code = '' } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: ${WRITE_FAILURES[code] ?? `cannot write this file (${code})`}`);
}

export function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [first, second].map((path) => fs.statSync(path, { bigint: true }));
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

export async function writePieces(path: string, pieces: Pieces): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, pieces);
  } catch (error) {
    throw writeError(path, error);
  }
}

/** Readers see the old file or the whole new one, even after a crash. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    const file = fs.openSync(draft, 'w');
    try {
      fs.writeFileSync(file, text);
      fs.fsyncSync(file);
      fs.renameSync(draft, path);
    } finally {
      fs.closeSync(file);
      fs.rmSync(draft, { force: true });
    }
  } catch (error) {
    throw writeError(path, error);
  }
}
