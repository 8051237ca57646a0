/** An SVG picture as a drawing: what it paints is metal. Its y axis points down the page, and is turned up. */
import { quote } from '../../design/text.ts';
import { boxOf, diagonalOf } from '../../math/box.ts';
import { rounded } from '../../math/format.ts';
import { sum } from '../../math/scalars.ts';
import type { Scale } from '../common/document.ts';
import { MAX_DEPTH, PieceBudget } from '../common/limits.ts';
import {
  composed,
  IDENTITY,
  piecesIn,
  placedFigure,
  pointsOf,
  scaling,
  translation,
  type Affine,
  type Drawing,
  type Figure,
  type Path,
} from '../outline/drawing.ts';
import { lineError } from '../text/lines.ts';
import { Tally } from '../text/wording.ts';
import {
  colourOf,
  FIRST_PAINT,
  lengthOf,
  paintOf,
  pathsOf,
  strokeOf,
  type Paint,
  type Viewport,
} from './shapes.ts';
import { readSvgTree, type SvgElement } from './tree.ts';
import { isPhysical, lengthIn, PIXELS_PER_MM, transformIn, viewBoxIn, viewportMap } from './values.ts';

const GROUPS: readonly string[] = ['svg', 'g', 'a', 'switch'];
/** They show something, which cannot be read as metal. Any other element shows nothing where it stands. */
const UNREAD: readonly string[] = ['text', 'image', 'foreignobject', 'flowroot'];
const EFFECTS: readonly string[] = [
  'clip-path',
  'mask',
  'marker',
  'marker-start',
  'marker-mid',
  'marker-end',
  'stroke-dasharray',
  'transform-origin',
];
/** Over the diagonal of a filled shape: a wider stroke adds enough to its size to be worth a note. */
const WIDE_STROKE = 0.005;

interface Context {
  readonly map: Affine;
  readonly paint: Paint;
  readonly viewport: Viewport;
  /** Of the Inkscape layer that the element is in. */
  readonly layer?: string;
  /** The elements that are being drawn, from the outermost. */
  readonly within: readonly SvgElement[];
}

/** A white shape is kept both ways, until it is known whether the picture has any darker fill for it to clear. */
interface Painted {
  readonly fill?: Figure;
  readonly stroke?: Figure;
  readonly isWhiteLine: boolean;
}

class Painter {
  readonly painted: Painted[] = [];
  readonly unapplied: Tally = new Tally();
  private readonly budget: PieceBudget = new PieceBudget();

  constructor(
    private readonly byId: ReadonlyMap<string, SvgElement>,
    private readonly leftOut: Tally,
  ) {}

  /** @param user The `use` that places the element, if any. */
  draw(element: SvgElement, outer: Context, user?: SvgElement): void {
    const { name, values, number } = element;
    const characters = sum([...values.values()].map((value) => value.length + 1));
    // Each copy reads its attributes again.
    this.budget.spend(1 + (outer.within.some((each) => each.name === 'use') ? characters / 200 : 0), number);
    if (outer.within.includes(element)) throw lineError(element, 'this element contains a <use> of itself');
    if (outer.within.length > MAX_DEPTH)
      throw lineError(element, `elements may lie at most ${MAX_DEPTH} deep, with every <use> followed`);
    const isGroup = GROUPS.includes(name) || (name === 'symbol' && user !== undefined);
    const paths = isGroup || name === 'use' ? [] : pathsOf(element, outer.viewport);
    if (!paths) return UNREAD.includes(name) ? this.leftOut.add(`<${name}>`, number) : undefined;
    if (values.get('display')?.trim() === 'none' || Number.parseFloat(values.get('opacity') ?? '1') === 0) {
      return this.leftOut.add(`hidden <${name}>`, number);
    }
    for (const effect of EFFECTS)
      if ((values.get(effect)?.trim() ?? 'none') !== 'none') this.unapplied.add(effect, number);
    const isLayer = values.get('inkscape:groupmode') === 'layer';
    const context: Context = {
      map: composed(outer.map, element.read('transform', transformIn) ?? IDENTITY),
      paint: paintOf(element, outer.paint),
      viewport: outer.viewport,
      layer: isLayer ? (values.get('inkscape:label') ?? values.get('id'))?.slice(0, 200) : outer.layer,
      within: [...outer.within, element],
    };
    if (name === 'use') return this.use(element, context);
    if (!isGroup) return this.paint(element, paths, context);
    const isViewport = (name === 'svg' || name === 'symbol') && outer.within.length > 0;
    const inner = isViewport ? inViewport(element, context, user) : context;
    // Of a switch's alternatives, the first that asks for no extension is drawn.
    const isPlain = (child: SvgElement): boolean =>
      !child.values.has('requiredextensions') && !UNREAD.includes(child.name);
    for (const child of name === 'switch' ? element.children.filter(isPlain).slice(0, 1) : element.children)
      this.draw(child, inner);
  }

  private use(element: SvgElement, context: Context): void {
    const link =
      [...element.values].find(([key]) => key === 'href' || key.endsWith(':href'))?.[1].trim() ?? '';
    if (!link.startsWith('#')) return this.leftOut.add('<use> of another file', element.number);
    const target = link === '#' ? undefined : this.byId.get(link.slice(1));
    if (!target) throw lineError(element, `no element has the id ${quote(link.slice(1))}`);
    const [x = 0, y = 0] = ['x', 'y'].map((key) => lengthOf(element, key, context.viewport));
    this.draw(target, { ...context, map: composed(context.map, translation([x, y, 0])) }, element);
  }

  private paint(element: SvgElement, paths: readonly Path[], { map, paint, viewport, layer }: Context): void {
    const line = element.number;
    this.budget.spend(piecesIn(paths), line);
    const [fill, stroke] = [
      element.name === 'line' ? null : colourOf(paint, 'fill'),
      colourOf(paint, 'stroke'),
    ];
    if (paint.visibility !== 'visible' || (!fill && !stroke))
      return this.leftOut.add(`hidden <${element.name}>`, line);
    const readWidth = (text: string): number => lengthIn(text, Math.hypot(...viewport) / Math.SQRT2);
    const width = stroke ? (element.read('stroke-width', readWidth, paint['stroke-width']) ?? 1) : 0;
    // A fill is black unless the file says otherwise, but a single straight line has no area to show it.
    const isFilled =
      fill !== null &&
      !(stroke && paths.every(({ segments }) => segments.length === 1 && segments[0].kind === 'line'));
    if (
      isFilled &&
      fill !== 'white' &&
      width > WIDE_STROKE * diagonalOf(boxOf(pointsOf(paths.flatMap(({ segments }) => segments))))
    ) {
      this.unapplied.add('the stroke round a filled shape', line);
    }
    const rule = paint['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero';
    const track = width > 0 ? (): Path[] => strokeOf(element, paths, width, paint) : undefined;
    this.painted.push({
      isWhiteLine: stroke === 'white' && !isFilled,
      fill: isFilled
        ? placedFigure(map, { paths, paint: rule, layer: layer ?? fill, line, clears: fill === 'white' })
        : undefined,
      stroke: stroke
        ? placedFigure(map, { paths, paint: 'outline', layer: layer ?? stroke, line, track })
        : undefined,
    });
  }
}

function inViewport(element: SvgElement, context: Context, user?: SvgElement): Context {
  const length = (owner: SvgElement | undefined, key: string): number | undefined =>
    owner && lengthOf(owner, key, context.viewport);
  const box = element.read('viewbox', viewBoxIn);
  const [width, height] = ['width', 'height'].map(
    (key, axis) => length(user, key) ?? length(element, key) ?? context.viewport[axis],
  );
  const fit =
    box && width > 0 && height > 0
      ? viewportMap(box, width, height, element.values.get('preserveaspectratio'))
      : IDENTITY;
  const map = composed(
    context.map,
    translation([length(element, 'x') ?? 0, length(element, 'y') ?? 0, 0]),
    fit,
  );
  return { ...context, map, viewport: box ? [box[2], box[3]] : [width, height] };
}

/** A page measured in pixels, or not at all, says nothing of the metal's size. */
function pageOf(root: SvgElement): { map: Affine; viewport: Viewport; stated?: Scale } {
  const box = root.read('viewbox', viewBoxIn);
  const given = ['width', 'height'].map((key) =>
    /%|e[mx]/i.test(root.values.get(key) ?? '') ? undefined : lengthOf(root, key, [NaN, NaN]),
  );
  if (given.some((length) => length !== undefined && !(length > 0)))
    throw lineError(root, "the page's width and height must be above zero");
  const [
    width = box && given[1] && (given[1] * box[2]) / box[3],
    height = box && given[0] && (given[0] * box[3]) / box[2],
  ] = given;
  const { x, y } =
    box && width && height
      ? viewportMap(box, width, height, root.values.get('preserveaspectratio'))
      : IDENTITY;
  const isStated = ['width', 'height'].some((key) => isPhysical(root.values.get(key) ?? ''));
  return {
    map: scaling(1, -y[1] / x[0]),
    viewport: box ? [box[2], box[3]] : [width ?? NaN, height ?? NaN],
    stated: isStated ? { unit: 'mm', factor: rounded(x[0] / PIXELS_PER_MM, 12) } : undefined,
  };
}

export function parseSvg(text: string): Drawing {
  const leftOut = new Tally();
  const { root, byId } = readSvgTree(text, leftOut);
  const { map, viewport, stated } = pageOf(root);
  const painter = new Painter(byId, leftOut);
  painter.draw(root, { map, viewport, paint: FIRST_PAINT, within: [] });

  const { painted } = painter;
  const firstDark = painted.findIndex(({ fill }) => fill && !fill.clears);
  const hasStrokes = painted.some(({ stroke }) => stroke);
  const figures = painted.flatMap(({ fill, stroke, isWhiteLine }, index): Figure | [] => {
    if (isWhiteLine && stroke?.track && firstDark >= 0 && index > firstDark)
      return { ...stroke, paths: stroke.track(), paint: 'nonzero', track: undefined, clears: true };
    if (!fill?.clears) return fill ?? stroke ?? [];
    if (firstDark >= 0 && index > firstDark) return fill;
    // White on nothing is the paper, unless the picture has nothing else.
    return stroke ?? (firstDark < 0 && !hasStrokes ? { ...fill, clears: false } : []);
  });
  const cleared = new Tally();
  for (const { clears, line } of figures) if (clears) cleared.add('white shape', line);
  return {
    figures,
    stated,
    hiddenLayers: new Set(),
    usualStrokes: 'outline',
    notes: [
      ...leftOut.notes('Left out'),
      ...painter.unapplied.notes('Did not apply'),
      ...cleared.notes('Cut out of the metal beneath'),
    ],
  };
}
