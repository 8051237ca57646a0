/** The one way in for every file. docs/reference/importing.md describes the formats. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { Interview, type ImportAnswers, type ImportQuestion } from '../common/interview.ts';
import { readDesignFile } from '../design-file/design-file.ts';
import { parseDxf } from '../dxf/dxf.ts';
import { meshOfFaces } from '../dxf/meshes.ts';
import { parseBinaryGmsh } from '../gmsh/binary.ts';
import { parseGmsh } from '../gmsh/gmsh.ts';
import { importMesh } from '../mesh/import-mesh.ts';
import { parseNastran } from '../nastran/nastran.ts';
import { readNec, RealGroundError, type NecImport } from '../nec/nec.ts';
import { importDrawing } from '../outline/import-drawing.ts';
import { parseBinaryStl, parseStl } from '../stl/stl.ts';
import { parseSvg } from '../svg/svg.ts';
import { readTouchstone } from '../touchstone/touchstone.ts';
import { openInputFile } from './input-file.ts';
import type { ImportedDesign, ImportedMeasurement, ImportOutcome } from './outcome.ts';

/** What a file comes to with the answers so far, and the likeliest in place of the others. */
export interface Proposal {
  readonly result: ImportedDesign | ImportedMeasurement | InputError;
  /** Every choice that the file offers, as far as it could be read. */
  readonly questions: readonly ImportQuestion[];
  /** The first of them that must be answered before the result counts. */
  readonly pending?: ImportQuestion;
}

function readDeck(text: string, name: string, interview: Interview): NecImport {
  try {
    return readNec(text, { name });
  } catch (error) {
    if (!(error instanceof RealGroundError)) throw error;
    const message = error.message.replace(/\.$/, '');
    interview.ask({ answer: 'perfectGround', message, choices: [], taken: [], urgency: 'required' });
    return readNec(text, { name, perfectGround: true });
  }
}

function read(bytes: Uint8Array, name: string, interview: Interview): ImportedDesign | ImportedMeasurement {
  const { format, text, isBinary } = openInputFile(bytes, name);
  const design = (document: DesignDocument): ImportedDesign => ({
    kind: 'design',
    format,
    document,
    notes: interview.notes,
    advice: interview.unanswered('advised'),
  });
  switch (format) {
    case 'design':
      return design(readDesignFile(text));
    case 'gmsh':
      return design(importMesh(isBinary ? parseBinaryGmsh(bytes) : parseGmsh(text), name, interview));
    case 'nastran':
      return design(importMesh(parseNastran(text), name, interview));
    case 'stl':
      return design(importMesh(isBinary ? parseBinaryStl(bytes) : parseStl(text), name, interview, true));
    case 'dxf': {
      const drawing = parseDxf(text);
      const mesh = meshOfFaces(drawing);
      return design(
        mesh
          ? importMesh(mesh, name, interview, true, drawing.stated)
          : importDrawing(drawing, name, interview),
      );
    }
    case 'svg':
      return design(importDrawing(parseSvg(text), name, interview, true));
    case 'nec': {
      const deck = readDeck(text, name, interview);
      return { ...design(deck.document), ...deck };
    }
    case 'touchstone':
      return { kind: 'measurement', measurement: readTouchstone(text, name), notes: [] };
  }
}

export function proposeImport(bytes: Uint8Array, fileName: string, answers: ImportAnswers): Proposal {
  const interview = new Interview(answers);
  let result: Proposal['result'];
  try {
    result = read(bytes, fileName, interview);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    result = error;
  }
  const required = interview.unanswered('required');
  return {
    result,
    questions: interview.questions,
    pending: required.find(({ answer }) => answer === 'unit') ?? required.at(0),
  };
}

/**
 * A design, a measurement, or a question to answer in the next call. Throws an InputError, with the line and the
 * cause, for a file that cannot be read.
 */
export function importFile(bytes: Uint8Array, fileName: string, answers: ImportAnswers = {}): ImportOutcome {
  const { result, questions, pending } = proposeImport(bytes, fileName, answers);
  if (pending) return pending;
  if (!(result instanceof InputError)) return result;
  // Another layer, say, may be all that it takes.
  const remedy = questions.findLast(
    ({ answer, urgency }) => urgency === 'advised' && answer !== 'refine' && !answers[answer],
  );
  if (!remedy) throw result;
  return { ...remedy, urgency: 'required', message: `${result.message}; ${remedy.message}` };
}
