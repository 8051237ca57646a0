import { tell } from '../shell/messages.ts';

let queue: Promise<void> = Promise.resolve();

async function openFile(file: File): Promise<void> {
  try {
    const { importInStudio } = await import('./import-session.ts');
    await importInStudio(file);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    tell({
      tone: 'warning',
      text: `Could not open “${file.name}”: ${cause.replace(/\.?$/, '.')} Your design is unchanged.`,
    });
  }
}

/** Opens files that were picked or dropped, one after another. It never rejects: a fault becomes a message. */
export function openFiles(files: readonly File[]): Promise<void> {
  // Measurements last, so that they are laid over the design that came with them.
  const isMeasurement = ({ name }: File): number => Number(/\.(?:ts|[syzhg]\d+p)$/i.test(name));
  for (const file of files.toSorted((p, q) => isMeasurement(p) - isMeasurement(q)))
    queue = queue.then(() => openFile(file));
  return queue;
}
