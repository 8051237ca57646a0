import * as z from 'zod';
import { MESH_QUALITIES, parseDesign, type DesignInput } from '../design/document.ts';
import { InputError } from '../design/errors.ts';
import type { MeshQuality } from '../design/resolved.ts';
import { schemaError } from '../design/schema-messages.ts';
import { listChoices, quote } from '../design/text.ts';
import { sourceOf } from '../export/analysis-source.ts';
import { availableFiles, exportFile } from '../export/files.ts';
import { EXPORT_NAMES, type ExportName, type ExportOptions } from '../export/request.ts';
import type { Progress } from '../solver/results.ts';
import { solveInput, withPool, type Input } from './analyse.ts';
import type { LoadedDesign } from './load.ts';
import { reportOf, type Report } from './report.ts';

/** Each overrides the design, as the command's option of the like name does. */
export interface SolveOptions {
  /** Solves at these frequencies only, each in full. */
  readonly frequenciesHz?: readonly number[];
  readonly band?: { readonly fromHz?: number; readonly toHz?: number; readonly points?: number };
  /** How many of the most significant modes to report at each frequency. */
  readonly modeCount?: number;
  readonly meshQuality?: MeshQuality;
  /** Solves each frequency of a band in full, without the reduced model. */
  readonly direct?: boolean;
  /** True by default. */
  readonly useSymmetry?: boolean;
  /** Solves again on a finer mesh, and reports what moved. */
  readonly checkMesh?: boolean;
  /** How many worker threads to use at most. By default, one a core. */
  readonly workers?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export interface WrittenFile {
  /** Without the dot. For Touchstone it tells the number of ports: `s2p`. */
  readonly extension: string;
  readonly bytes: Uint8Array;
  /** What the user should know of the numbers. */
  readonly notes: readonly string[];
}

export interface Solution {
  /** The very object that `cma-studio solve --json` prints. */
  readonly report: Report;
  /** The files that this design has the means for. */
  readonly files: readonly ExportName[];
  /** The content of one file, as `cma-studio export` would write it. */
  readonly write: (name: ExportName, options?: ExportOptions) => Promise<WrittenFile>;
}

const hertz = z.number().refine((hz) => hz > 0, 'must be above zero');

const optionsSchema = z.strictObject({
  frequenciesHz: z.array(hertz).min(1).optional(),
  band: z
    .strictObject({ fromHz: hertz, toHz: hertz, points: z.int().min(2) })
    .partial()
    .default({}),
  modeCount: z.int().min(1).optional(),
  meshQuality: z.enum(MESH_QUALITIES).optional(),
  direct: z.boolean().default(false),
  useSymmetry: z.boolean().default(true),
  checkMesh: z.boolean().default(false),
  workers: z.int().min(1).optional(),
});

type Solvable = DesignInput | (Partial<Omit<LoadedDesign, 'document'>> & { readonly document: DesignInput });

function inputOf(design: Solvable): Input {
  const isLoaded = typeof design === 'object' && design !== null && 'document' in design;
  return isLoaded ? { ...design, document: parseDesign(design.document) } : { document: parseDesign(design) };
}

/**
 * Finds the modes of a design, and what its sources excite. Its worker threads have ended when it returns.
 * @param design A design document, what `loadDesign` gave, or an example.
 * @throws InputError for a fault in the design or the options, or a problem past the solver's limits.
 */
export async function solve(design: Solvable, options: SolveOptions = {}): Promise<Solution> {
  const { onProgress, ...given } = options;
  const parsed = optionsSchema.safeParse(given);
  if (!parsed.success) throw schemaError(parsed.error.issues, { options: given }, ['options']);
  if (given.frequenciesHz && given.band) throw new InputError('give either frequenciesHz or band, not both');
  const { workers, ...chosen } = parsed.data;
  const input = inputOf(design);
  const progress = { show: (step: Progress): void => onProgress?.(step) };
  const solved = await withPool((pool) => solveInput(input, chosen, pool, progress), workers);
  const source = sourceOf(solved.design, solved.analysis);
  return {
    report: reportOf(solved.findings),
    files: availableFiles(source.result),
    write: async (name, request) => {
      if (!EXPORT_NAMES.includes(name))
        throw new InputError(`there is no file ${quote(String(name))}; use ${listChoices(EXPORT_NAMES)}`);
      const { ending, pieces, notes } = await exportFile(source, name, request);
      return { extension: ending.slice(ending.lastIndexOf('.') + 1), bytes: Buffer.concat(pieces), notes };
    },
  };
}
