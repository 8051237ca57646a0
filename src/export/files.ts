/** The one way out for every file of numbers. */
import { InputError } from '../design/errors.ts';
import type { Pieces } from '../formats/common/arrays.ts';
import { writeCsv } from '../formats/csv/writer.ts';
import { writeMat } from '../formats/mat/writer.ts';
import { writeNpz } from '../formats/npz/writer.ts';
import { writeTouchstone } from '../formats/touchstone/writer.ts';
import { writeVtk } from '../formats/vtk/writer.ts';
import type { ModalResult } from '../solver/results.ts';
import { A_PORT, BAND_TABLES, type BandTable, type BandTableName, type Need } from './band-tables.ts';
import { chooseCuts, chooseFrequency, chooseRadiator, chooseTerminal } from './choices.ts';
import { currentSurface, currentTable } from './currents.ts';
import { matrixArrays } from './matrices.ts';
import { meshFile } from './mesh-file.ts';
import { cutTable, patternSurface, patternTable, type Radiator } from './patterns.ts';
import { EXPORT_NAMES, type ExportName, type ExportOptions } from './request.ts';
import { distinctNames, drivenFrequencies, type ExportSource } from './source.ts';

export interface ExportedFile {
  /** What follows the design's name in the file's: `-modes.csv`, or `.s2p`. */
  readonly ending: string;
  readonly pieces: Pieces;
  /** What the user should know of the numbers. */
  readonly notes: readonly string[];
}

/** `radiator` stands in for `mode`, where the caller has chosen the current itself. */
export type ExportRequest = ExportOptions & { readonly radiator?: Radiator };

const tables: Readonly<Record<BandTableName, BandTable>> = BAND_TABLES;

function isBandTable(name: ExportName): name is BandTableName {
  return name in tables;
}

function unmetNeed(name: ExportName, { driven }: ModalResult): Need | undefined {
  const need = name === 'touchstone' ? A_PORT : isBandTable(name) ? tables[name].need : undefined;
  return need && driven && need.isMet(driven) ? undefined : need;
}

/** Those that the design has the means for. */
export function availableFiles(result: ModalResult): ExportName[] {
  return EXPORT_NAMES.filter((name) => !unmetNeed(name, result));
}

export function textFile(ending: string, text: string, notes: readonly string[] = []): ExportedFile {
  return { ending, pieces: [new TextEncoder().encode(text)], notes };
}

async function contentOf(
  source: ExportSource,
  name: Exclude<ExportName, 'touchstone'>,
  request: ExportRequest,
): Promise<string | Pieces> {
  if (isBandTable(name)) return writeCsv(tables[name].make(source));
  if (name === 'mesh.msh') return meshFile(source.design, source.mesh);
  const hz = chooseFrequency(source, request);
  const radiator = (): Radiator => request.radiator ?? chooseRadiator(source, request, hz);
  switch (name) {
    case 'currents.csv':
      return writeCsv(await currentTable(source, hz));
    case 'currents.vtu':
      return writeVtk(await currentSurface(source, hz));
    case 'pattern.csv':
      return writeCsv(await patternTable(source, hz, radiator()));
    case 'pattern.vtu':
      return writeVtk(await patternSurface(source, hz, radiator()));
    case 'cuts.csv':
      return writeCsv(await cutTable(source, hz, radiator(), chooseCuts(request)));
    case 'matrices.mat':
      return writeMat(await matrixArrays(source, hz, 1));
    case 'matrices.npz':
      return writeNpz(await matrixArrays(source, hz, 0));
  }
}

export async function exportFile(
  source: ExportSource,
  name: ExportName,
  request: ExportRequest = {},
): Promise<ExportedFile> {
  const { design, result } = source;
  const need = unmetNeed(name, result);
  if (need) throw new InputError(`${name} needs a design with ${need.text}`);
  if (name === 'touchstone') {
    const driven = result.driven!;
    const options = {
      name: design.name,
      frequenciesHz: drivenFrequencies(source),
      sharesReference: request.sharesReference,
      ...chooseTerminal(driven, request),
    };
    const { text, extension, notes } = writeTouchstone(driven, options);
    return textFile(`.${extension}`, text, notes);
  }
  const names = distinctNames(source.modes.map((mode) => mode.name));
  const modes = source.modes.map((mode, index) => ({ ...mode, name: names[index] }));
  const content = await contentOf({ ...source, modes }, name, request);
  const ending = `-${name}`;
  return typeof content === 'string' ? textFile(ending, content) : { ending, pieces: content, notes: [] };
}
