/** A drawing's figures → a design of sheets, by way of the choices that they leave. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { listSome, quote } from '../../design/text.ts';
import { boxesMeet, boxOf, diagonalOf, sidesOf } from '../../math/box.ts';
import { counted, rounded } from '../../math/format.ts';
import { distance } from '../../math/vec3.ts';
import { chooseSetting, documentOf } from '../common/document.ts';
import type { Interview } from '../common/interview.ts';
import { MAX_COORDINATE } from '../common/limits.ts';
import { lineError } from '../text/lines.ts';
import { formatPlace } from '../text/wording.ts';
import { chain, SAME_POINT, type Piece } from './chain.ts';
import { pointOn, type Drawing, type Figure, type Path } from './drawing.ts';
import { pointsOfFigures, sheetsOf } from './sheets.ts';

function onChosenLayers({ figures, hiddenLayers }: Drawing, interview: Interview): Figure[] {
  const layers = [...new Set(figures.filter(({ clears }) => !clears).map(({ layer }) => layer))];
  const visible = layers.filter((layer) => !hiddenLayers.has(layer));
  const chosen = interview.chooseGroups('layer', layers, { usual: visible.length > 0 ? visible : layers });
  if (layers.length > 1) {
    const off = layers.filter((layer) => !chosen.has(layer)).map(quote);
    const taken = `the metal is that of ${chosen.size === 1 ? 'the layer' : 'the layers'} ${listSome([...chosen].map(quote))}`;
    const message = off.length > 0 ? `${taken}, and not of ${listSome(off)}` : taken;
    interview.press('groups', 'advised', message);
  }
  return figures.filter(({ layer, clears }) => clears || chosen.has(layer));
}

/** Lines that close nothing can only be metal as tracks: surely if they are all there is, and perhaps if they touch the rest. */
function tracksAmong(figures: readonly Figure[]): 'alone' | 'touching' | undefined {
  const lines = figures.filter(({ paint }) => paint === 'outline');
  const size = diagonalOf(boxOf(pointsOfFigures(figures)));
  if (!(size > 1e-30 && size < MAX_COORDINATE) || closedFigures(lines, size, []).closed.length > 0)
    return undefined;
  const fills = figures.filter(({ paint, clears }) => paint !== 'outline' && !clears);
  if (fills.length === 0) return 'alone';
  const metal = boxOf(pointsOfFigures(fills));
  return lines.some((line) => boxesMeet(boxOf(pointsOfFigures([line])), metal, SAME_POINT * size))
    ? 'touching'
    : undefined;
}

function withStrokesSettled(
  figures: readonly Figure[],
  { usualStrokes }: Drawing,
  interview: Interview,
): readonly Figure[] {
  const wide = figures.filter(({ track }) => track);
  if (wide.length === 0) return figures;
  const tracks = usualStrokes === 'outline' ? tracksAmong(figures) : undefined;
  const { strokes = tracks ? 'track' : usualStrokes } = interview.answers;
  const meaning = {
    outline: 'taken as the outline of metal',
    track: 'taken as a track of metal',
    ignore: 'left out',
  }[strokes];
  const which = `${counted(wide.length, 'shape')}, from line ${wide[0].line}`;
  interview.ask({
    answer: 'strokes',
    message:
      tracks === 'touching'
        ? `the lines that have a width (${which}) close no outline, and may be tracks of metal`
        : `each line that has a width (${which}) is ${meaning}`,
    choices: ['outline', 'track', 'ignore'],
    taken: [strokes],
    urgency: tracks === 'touching' ? 'required' : 'advised',
  });
  return figures.flatMap((figure): Figure[] => {
    if (!figure.track || strokes === 'outline') return [figure];
    return strokes === 'track'
      ? [{ ...figure, paths: figure.track(), paint: 'nonzero', track: undefined }]
      : [];
  });
}

function checkCoordinates(figures: readonly Figure[]): void {
  const wild = figures.find((figure) =>
    pointsOfFigures([figure]).some(
      (point) => !point.every((coordinate) => Math.abs(coordinate) <= MAX_COORDINATE),
    ),
  );
  if (wild) throw lineError({ number: wild.line }, 'this shape has no usable position or size');
}

/** Outlines become one figure for each closed loop. `complaint` names what stayed open. */
function closedFigures(
  figures: readonly Figure[],
  size: number,
  notes: string[],
): { closed: Figure[]; complaint?: string } {
  const endsMeet = ({ segments }: Path): boolean =>
    segments.length > 2 &&
    distance(pointOn(segments[0], 0), pointOn(segments[segments.length - 1], 1)) <= SAME_POINT * size;
  const outlines = figures
    .filter(({ paint }) => paint === 'outline')
    .map((figure) => ({
      ...figure,
      paths: figure.paths.map((path) => ({ ...path, isClosed: path.isClosed || endsMeet(path) })),
    }));
  const { loops, open, inner, freeEnds, gaps } = chain(
    outlines.flatMap((figure) =>
      figure.paths.flatMap(({ segments, isClosed }) =>
        isClosed ? [] : segments.map((segment) => ({ segment, figure })),
      ),
    ),
    size,
  );
  const described = (pieces: readonly Piece[]): string => {
    const lines = [...new Set(pieces.map(({ figure }) => String(figure.line)))];
    return `${counted(pieces.length, 'piece')} (line${lines.length > 1 ? 's' : ''} ${listSome(lines, 5)})`;
  };
  if (gaps.length > 0) {
    const widest = rounded(
      gaps.reduce((most, gap) => Math.max(most, gap)),
      2,
    );
    notes.push(`Closed ${counted(gaps.length, 'gap')} of up to ${widest} between the ends of lines.`);
  }
  if (inner.length > 0)
    notes.push(`Took the metal on both sides of ${described(inner)} within an outline as one sheet.`);
  const ends =
    freeEnds.length > 0
      ? `, with free ends at ${listSome(
          freeEnds.map((end) => formatPlace(end, size)),
          4,
        )}`
      : '';
  const closed = [
    ...figures.filter(({ paint }) => paint !== 'outline'),
    ...outlines.flatMap((figure) =>
      figure.paths.filter(({ isClosed }) => isClosed).map((path) => ({ ...figure, paths: [path] })),
    ),
    ...loops.map((loop) => ({
      ...loop[0].figure,
      paths: [{ segments: loop.map(({ segment }) => segment), isClosed: true }],
    })),
  ];
  return {
    closed,
    complaint: open.length > 0 ? `${described(open)} in no flat, closed outline${ends}` : undefined,
  };
}

export function importDrawing(
  drawing: Drawing,
  name: string,
  interview: Interview,
  isPicture: boolean = false,
): DesignDocument {
  const { notes } = interview;
  notes.push(...drawing.notes);
  const nothing = (complaint?: string): InputError => {
    const causes = [...(complaint ? [`It has ${complaint}.`] : []), ...notes];
    return new InputError(
      ['the drawing has no closed outline to take as metal.', ...causes].join(' ').slice(0, -1),
    );
  };
  const figures = withStrokesSettled(onChosenLayers(drawing, interview), drawing, interview);
  checkCoordinates(figures);
  const size = diagonalOf(boxOf(pointsOfFigures(figures)));
  if (!(size > 1e-30 && size < Infinity)) throw nothing();
  const { closed, complaint } = closedFigures(figures, size, notes);
  const metal = closed.filter(({ clears }) => !clears);
  const box = boxOf(pointsOfFigures(metal));
  const parts = diagonalOf(box) > 1e-30 ? sheetsOf(closed, interview) : [];
  if (parts.length === 0) throw nothing(complaint);
  if (complaint) notes.push(`Left out ${complaint}.`);
  return documentOf(
    name,
    { parts },
    chooseSetting(interview, sidesOf(box), { stated: drawing.stated, isPicture }),
  );
}
