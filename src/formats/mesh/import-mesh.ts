/** A mesh file's triangles → a design, by way of the choices that they leave. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { listSome, quote } from '../../design/text.ts';
import { formatFrequency } from '../../design/units.ts';
import { MAX_UNKNOWNS } from '../../geometry/cells/budget.ts';
import { boxesMeet, diagonalOf, sidesOf } from '../../math/box.ts';
import { counted, grouped, rounded } from '../../math/format.ts';
import {
  chooseSetting,
  documentOf,
  formatMetres,
  metresOf,
  type Scale,
  type Setting,
} from '../common/document.ts';
import type { Interview } from '../common/interview.ts';
import { sheetsOf } from '../outline/sheets.ts';
import { flatFigures } from './flat-faces.ts';
import { meshMetalOf, portNumberOf } from './mesh-part.ts';
import type { RawMesh, Surface } from './raw-mesh.ts';
import { refine } from './refine.ts';
import { repair } from './repair.ts';
import { findThinSolids, withSkins, type ThinSolid } from './thin-solids.ts';
import { boxOfFaces, facesByEdge, sideLengths } from './triangles.ts';

/** A mesh is too coarse if a side is longer than this part of the shortest wavelength, or of the body's diagonal. */
const COARSE = { wavelengths: 1 / 5, diagonals: 1 / 4 };
/** What refining aims for, and what it settles for if that takes too many unknowns. */
const TARGETS = [{ wavelengths: 1 / 8, diagonals: 1 / 10 }, { wavelengths: 1 / 6, diagonals: 1 / 6 }, COARSE];
/** A closed surface has three unknowns for every two triangles. */
const MOST_FACES = (2 * MAX_UNKNOWNS) / 3;
const MOST_SOLIDS_COMPARED = 1000;

function repairedSurface(raw: RawMesh, interview: Interview, isStl: boolean): Surface {
  const names = [...new Set(raw.faces.map(({ group }) => group))];
  const groups = interview.chooseGroups('group', names, { byNumber: raw.groupsByNumber });
  const { surface, notes, overlapping, isOverlapSettled } = repair(raw, groups, isStl);
  if (overlapping.length > 0) {
    const message = `the groups ${listSome(overlapping.map(quote))} overlap`;
    interview.press('groups', 'required', message);
    if (!interview.answers.groups) {
      // The preview shows the first of them.
      const apart = names.filter((name) => name === overlapping[0] || !overlapping.includes(name));
      interview.ask({
        answer: 'groups',
        noun: 'group',
        message,
        choices: names,
        taken: apart,
        urgency: 'required',
      });
      const chosen = repair(raw, new Set(apart), isStl);
      interview.notes.push(...chosen.notes);
      return chosen.surface;
    }
    if (!isOverlapSettled)
      throw new InputError(`${message}, and cannot be solved together; take only one of them`);
  }
  interview.notes.push(...notes);
  return surface;
}

function touchesOther(surface: Surface, solids: readonly ThinSolid[]): boolean {
  const compared = solids.slice(0, MOST_SOLIDS_COMPARED);
  const inSolids = new Set(solids.flatMap(({ faces }) => faces));
  const rest = surface.faces.filter((face) => !inSolids.has(face));
  const boxes = [...compared.map(({ faces }) => faces), rest].map((faces) =>
    boxOfFaces({ ...surface, faces }),
  );
  return compared.some(({ thickness }, i) =>
    boxes.some((box, j) => j > i && boxesMeet(box, boxes[i], thickness / 100)),
  );
}

function withThinSolidsSettled(
  surface: Surface,
  setting: Setting,
  interview: Interview,
): { surface: Surface; thin?: 'sheet' | 'solid' } {
  const solids = findThinSolids(surface);
  if (solids.length === 0) return { surface };
  const { thinSolid = 'sheet' } = interview.answers;
  const thickest = solids.reduce((most, solid) => Math.max(most, solid.thickness), 0);
  const thickness = formatMetres([rounded(thickest * metresOf(setting), 2), 0, 0]);
  const subject =
    solids.length === 1
      ? `a solid only ${thickness} thick`
      : `${grouped(solids.length)} solids at most ${thickness} thick`;
  interview.ask({
    answer: 'thinSolid',
    message: `the file holds ${subject}, which ${solids.length === 1 ? 'is best solved as one sheet' : 'are best solved as a sheet each'}`,
    choices: ['sheet', 'solid'],
    taken: [thinSolid],
    urgency: 'required',
  });
  if (thinSolid === 'solid') return { surface, thin: thinSolid };
  const where = solids.every(({ shift }) => shift) ? 'midway between its faces' : 'on its larger face';
  interview.notes.push(`Replaced ${subject} with a sheet${solids.length === 1 ? '' : ' each,'} ${where}.`);
  if (touchesOther(surface, solids)) {
    interview.notes.push('Some of the solids may have touched; check that their sheets still meet.');
  }
  return { surface: withSkins(surface, solids), thin: thinSolid };
}

function refinedIfAsked(surface: Surface, setting: Setting, interview: Interview): Surface {
  const wavelength = SPEED_OF_LIGHT / setting.toHz / metresOf(setting);
  const diagonal = diagonalOf(boxOfFaces(surface));
  const sideFor = ({ wavelengths, diagonals }: typeof COARSE): number =>
    Math.min(wavelengths * wavelength, diagonals * diagonal);
  const longest = surface.faces.reduce(
    (most, { corners }) => Math.max(most, ...sideLengths(surface.points, corners)),
    0,
  );
  const isCoarse = longest > sideFor(COARSE);
  const top = formatFrequency(setting.toHz);
  const measure =
    longest > COARSE.wavelengths * wavelength
      ? `for ${top}, where its longest side is ${rounded(longest / wavelength, 2)} wavelengths`
      : `for its shape, since one side spans ${Math.round((100 * longest) / diagonal)} % of the body`;
  if (isCoarse) {
    interview.ask({
      answer: 'refine',
      message: `the mesh is too coarse ${measure}`,
      choices: [],
      taken: [],
      urgency: 'advised',
    });
  }
  if (!interview.answers.refine) return surface;
  if (!isCoarse && longest <= sideFor(TARGETS[0])) return surface;
  for (const target of TARGETS) {
    const finer = refine(surface, sideFor(target), MOST_FACES);
    if (!finer) continue;
    interview.notes.push(
      `Refined the mesh from ${grouped(surface.faces.length)} to ${counted(finer.faces.length, 'triangle')}, for up to ${top}.`,
    );
    return finer;
  }
  throw new InputError(
    `refined for ${top}, the mesh would pass the limit of ${grouped(MAX_UNKNOWNS)} unknowns; lower the top frequency, or check the unit`,
  );
}

function checkSolvable({ faces }: Surface, interview: Interview): void {
  const unknowns = 3 * faces.length - facesByEdge(faces).size;
  if (unknowns <= MAX_UNKNOWNS) return;
  interview.press('groups', 'advised', 'fewer groups may fit');
  interview.press('flat', 'advised', 'as sheets, its flat faces would be meshed afresh');
  throw new InputError(
    `the mesh has ${counted(faces.length, 'triangle')} and ${grouped(unknowns)} unknowns, and the limit is ${grouped(MAX_UNKNOWNS)} unknowns; export a coarser one`,
  );
}

export function importMesh(
  raw: RawMesh,
  name: string,
  interview: Interview,
  isStl: boolean = false,
  stated?: Scale,
): DesignDocument {
  const repaired = repairedSurface(raw, interview, isStl);
  const setting = chooseSetting(interview, sidesOf(boxOfFaces(repaired)), { stated });
  // A port sits on the file's own edges, so those must stay.
  const hasPorts = repaired.links.some(({ curve = '' }) => portNumberOf(curve) !== undefined);
  const { surface, thin } = hasPorts
    ? { surface: repaired }
    : withThinSolidsSettled(repaired, setting, interview);

  const figures = hasPorts || thin === 'solid' ? null : flatFigures(surface);
  const { flat = isStl || thin ? 'sheet' : 'mesh' } = interview.answers;
  if (figures) {
    const message = `the mesh is ${figures.length === 1 ? 'flat' : `${figures.length} flat faces`}`;
    interview.ask({
      answer: 'flat',
      message,
      choices: ['sheet', 'mesh'],
      taken: [flat],
      urgency: 'optional',
    });
  }
  if (figures && flat === 'sheet') {
    const parts = sheetsOf(figures, interview);
    interview.notes.push(
      `Turned the flat mesh into ${counted(parts.length, 'editable sheet')}, to be meshed afresh.`,
    );
    return documentOf(name, { parts }, setting);
  }
  if (interview.answers.flat === 'sheet') {
    interview.notes.push(
      `Kept the triangles, since ${hasPorts ? 'the ports lie on their edges' : 'the mesh is not a few flat faces'}.`,
    );
  }
  checkSolvable(surface, interview);
  return documentOf(name, meshMetalOf(refinedIfAsked(surface, setting, interview)), setting);
}
