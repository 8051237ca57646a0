/** The shapes of SVG and their paint, in the element's own coordinates. */
import { InputError } from '../../design/errors.ts';
import { line } from '../../geometry/shapes/curve.ts';
import { TURN } from '../../math/angles.ts';
import { boxOf, diagonalOf } from '../../math/box.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { MAX_SIDES } from '../common/limits.ts';
import { pointsOf, polylineOf, type Path } from '../outline/drawing.ts';
import { FIT_TOLERANCE, sidesOf } from '../outline/fit-arcs.ts';
import { trackAlong, type Pen, type WideSide } from '../outline/track.ts';
import { lineError } from '../text/lines.ts';
import { arcTo, pathsIn } from './path.ts';
import type { SvgElement } from './tree.ts';
import { lengthIn, numbersIn } from './values.ts';

/** The width and height that percentages are of. */
export type Viewport = readonly [number, number];

export function lengthOf(element: SvgElement, key: string, [width, height]: Viewport): number | undefined {
  const whole = /x|width/.test(key)
    ? width
    : /y|height/.test(key)
      ? height
      : Math.hypot(width, height) / Math.SQRT2;
  return element.read(key, (text) => lengthIn(text, whole));
}

function rectangle(
  x: number,
  y: number,
  width: number,
  height: number,
  radii: readonly [number, number],
): Path {
  const [rx, ry] = radii.every((radius) => radius > 0)
    ? [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)]
    : [0, 0];
  const [right, bottom] = [x + width, y + height];
  const stops = [
    [x + rx, y],
    [right - rx, y],
    [right, y + ry],
    [right, bottom - ry],
    [right - rx, bottom],
    [x + rx, bottom],
    [x, bottom - ry],
    [x, y + ry],
  ].map(([s, t]): Vec3 => [s, t, 0]);
  const corner = { radii: [rx, ry], degrees: 0, isLarge: false, isForward: true } as const;
  const segments = stops.map((stop, i) =>
    i % 2 === 0 ? line(stop, stops[i + 1]) : arcTo(stop, stops[(i + 1) % 8], corner),
  );
  return { segments, isClosed: true };
}

function pointsIn(text: string): Vec3[] {
  const numbers = numbersIn(text);
  if (numbers.length % 2 === 1) throw new InputError('the last point has no y');
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1], 0]);
}

/** Null if the element is not a shape. */
export function pathsOf(element: SvgElement, viewport: Viewport): Path[] | null {
  const length = (key: string, fallback: number = 0): number => lengthOf(element, key, viewport) ?? fallback;
  const radii = (): [number, number] => [length('rx', length('ry')), length('ry', length('rx'))];
  const ellipse = ([rx, ry]: readonly number[]): Path[] => [
    {
      segments: [
        {
          kind: 'arc',
          centre: [length('cx'), length('cy'), 0],
          a: [rx, 0, 0],
          b: [0, ry, 0],
          start: 0,
          sweep: TURN,
        },
      ],
      isClosed: true,
    },
  ];
  const negative = ['width', 'height', 'r', 'rx', 'ry'].find((key) =>
    element.values.get(key)?.trim().startsWith('-'),
  );
  if (negative) throw lineError(element, `${negative} must not be negative`);
  switch (element.name) {
    case 'path':
      return element.read('d', pathsIn) ?? [];
    case 'rect':
      return [rectangle(length('x'), length('y'), length('width'), length('height'), radii())];
    case 'circle':
      return ellipse([length('r'), length('r')]);
    case 'ellipse':
      return ellipse(radii());
    case 'line':
      return [
        polylineOf(
          [
            [length('x1'), length('y1'), 0],
            [length('x2'), length('y2'), 0],
          ],
          false,
        ),
      ];
    case 'polyline':
    case 'polygon': {
      const points = element.read('points', pointsIn) ?? [];
      const isClosed = element.name === 'polygon' && points.length > 0;
      return [polylineOf(isClosed ? [...points, points[0]] : points, isClosed)];
    }
    default:
      return null;
  }
}

/** The properties that an element passes on to its children. */
export type Paint = Readonly<Record<keyof typeof FIRST_PAINT, string>>;

export const FIRST_PAINT = {
  color: 'black',
  fill: 'black',
  'fill-rule': 'nonzero',
  'fill-opacity': '1',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  visibility: 'visible',
};

export function paintOf({ values }: SvgElement, inherited: Paint): Paint {
  const paint = { ...inherited };
  for (const key of Object.keys(paint) as (keyof Paint)[]) {
    const value = values.get(key)?.slice(0, 200).trim().toLowerCase();
    if (value && value !== 'inherit') paint[key] = value;
  }
  return paint;
}

/** Red, green and blue from 0 to 1, for a colour that is written in digits. */
function channelsOf(colour: string): number[] | undefined {
  const digits = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(colour) ? colour.slice(1) : undefined;
  if (digits) {
    const each = digits.match(digits.length > 4 ? /../g : /./g)!;
    return each.slice(0, 3).map((hex) => Number.parseInt(hex.padEnd(2, hex), 16) / 255);
  }
  const numbers = /^rgba?\(/.test(colour) ? colour.match(/[\d.]+%?/g) : undefined;
  return numbers?.slice(0, 3).map((text) => Number.parseFloat(text) / (text.endsWith('%') ? 100 : 255));
}

/** Converting between colour spaces leaves white a little short of full. */
const LEAST_WHITE = 0.98;

/** The colour, spelt one way for black and for white; null if nothing shows. */
export function colourOf(paint: Paint, part: 'fill' | 'stroke'): string | null {
  const written = paint[part] === 'currentcolor' ? paint.color : paint[part];
  const colour = written.replace(/\s/g, '');
  const isClear = /^(?:none|transparent|rgba\(.*,0\)|#[\da-f]{6}00)$/.test(colour);
  if (isClear || Number.parseFloat(paint[`${part}-opacity`]) === 0) return null;
  const channels = channelsOf(written);
  if (channels?.every((channel) => channel >= LEAST_WHITE)) return 'white';
  return channels?.every((channel) => channel === 0) ? 'black' : colour;
}

/** The rim of the area that a stroke of this width covers. */
export function strokeOf(element: SvgElement, paths: readonly Path[], width: number, paint: Paint): Path[] {
  const pen: Pen = {
    cap: (['round', 'square'] as const).find((cap) => cap === paint['stroke-linecap']) ?? 'butt',
    join: (['round', 'bevel'] as const).find((join) => join === paint['stroke-linejoin']) ?? 'miter',
    mitreLimit: Number(paint['stroke-miterlimit']) || 4,
  };
  let count = 0;
  return paths.flatMap(({ segments, isClosed }) => {
    const tolerance = FIT_TOLERANCE * diagonalOf(boxOf(pointsOf(segments)));
    const sides: WideSide[] = [];
    for (const segment of segments) {
      for (const side of sidesOf(segment, tolerance)) {
        if (++count > MAX_SIDES)
          throw lineError(element, 'this line has too many sides to be meshed as a track');
        sides.push({ ...side, widths: [width, width] });
      }
    }
    return trackAlong(sides, isClosed, pen);
  });
}
