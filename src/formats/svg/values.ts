/** The numbers, lengths, transforms and viewports of SVG. */
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { toRadians } from '../../math/angles.ts';
import { composed, IDENTITY, rotation, scaling, translation, type Affine } from '../outline/drawing.ts';

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const SEPARATORS = /[\s,]*/y;

/** Reads an attribute from left to right. Numbers may touch, as in `1.5.5-2`. */
export class Scanner {
  private at: number = 0;

  constructor(private readonly text: string) {}

  /** The match of a sticky pattern after any separators, which it then passes. */
  take(pattern: RegExp): string | undefined {
    SEPARATORS.lastIndex = this.at;
    this.at += SEPARATORS.exec(this.text)![0].length;
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0];
    this.at += match?.length ?? 0;
    return match;
  }

  get isDone(): boolean {
    return this.take(/$/y) !== undefined;
  }

  expect(pattern: RegExp, meaning: string): string {
    const match = this.take(pattern);
    if (match !== undefined) return match;
    const found = this.isDone ? 'its end' : quote(this.text.slice(this.at, this.at + 12));
    throw new InputError(`expected ${meaning}, not ${found}`);
  }

  number(): number {
    return Number(this.expect(NUMBER, 'a number'));
  }

  numbers(): number[] {
    const numbers: number[] = [];
    for (let text = this.take(NUMBER); text !== undefined; text = this.take(NUMBER))
      numbers.push(Number(text));
    return numbers;
  }
}

export function numbersIn(text: string): number[] {
  const scanner = new Scanner(text);
  const numbers = scanner.numbers();
  scanner.expect(/$/y, 'a number');
  return numbers;
}

export const PIXELS_PER_MM: number = 96 / 25.4;
const PHYSICAL_UNITS: ReadonlyMap<string, number> = new Map([
  ['mm', PIXELS_PER_MM],
  ['cm', 10 * PIXELS_PER_MM],
  ['q', PIXELS_PER_MM / 4],
  ['in', 96],
  ['pt', 96 / 72],
  ['pc', 16],
]);

export const isPhysical = (length: string): boolean =>
  PHYSICAL_UNITS.has(length.trim().slice(-2).toLowerCase().replace(/[\d.]/, ''));

/** In user units. A percentage is of `whole`. */
export function lengthIn(text: string, whole: number): number {
  const scanner = new Scanner(text.replace(/^(\s*\d+),(?=\d)/, '$1.'));
  const value = scanner.number();
  const unit = scanner.take(/[a-z%]+/iy)?.toLowerCase() ?? 'px';
  const size = unit === '%' ? whole / 100 : unit === 'px' ? 1 : PHYSICAL_UNITS.get(unit);
  if (size === undefined || !scanner.isDone)
    throw new InputError(`expected a length such as 12 or 12mm, not ${quote(text)}`);
  if (Number.isNaN(size)) throw new InputError('a percentage needs a viewBox or a size on the drawing');
  return value * size;
}

function transformOf(name: string, values: readonly number[]): Affine | undefined {
  const [a, b, c, d, e, f] = values;
  const slope = Math.tan(toRadians(a));
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return { ...IDENTITY, x: [a, b, 0], y: [c, d, 0], origin: [e, f, 0] };
    case 'translate 1':
    case 'translate 2':
      return translation([a, b ?? 0, 0]);
    case 'scale 1':
    case 'scale 2':
      return scaling(a, b ?? a);
    case 'rotate 1':
      return rotation(a);
    case 'rotate 3':
      return composed(translation([b, c, 0]), rotation(a), translation([-b, -c, 0]));
    case 'skewx 1':
      return { ...IDENTITY, y: [slope, 1, 0] };
    case 'skewy 1':
      return { ...IDENTITY, x: [1, slope, 0] };
    default:
      return undefined;
  }
}

export function transformIn(text: string): Affine {
  // A style sheet writes the same with units.
  const scanner = new Scanner(text.trim() === 'none' ? '' : text.replace(/px|deg/gi, ' '));
  let map = IDENTITY;
  while (!scanner.isDone) {
    const name = scanner.expect(/[a-z]+/iy, 'a transform such as rotate(45)');
    scanner.expect(/\(/y, '"("');
    const values = scanner.numbers();
    scanner.expect(/\)/y, '")"');
    const next = transformOf(name.toLowerCase(), values);
    if (!next) throw new InputError(`there is no transform ${quote(name)} of ${values.length} numbers`);
    map = composed(map, next);
  }
  return map;
}

export type ViewBox = readonly [x: number, y: number, width: number, height: number];

export function viewBoxIn(text: string): ViewBox {
  const [x, y, width, height, ...extra] = numbersIn(text);
  if (width > 0 && height > 0 && extra.length === 0) return [x, y, width, height];
  throw new InputError(`expected x, y, width and height, not ${quote(text)}`);
}

/** Fits a viewBox into a viewport at the origin, as `preserveAspectRatio` asks. */
export function viewportMap(
  [x, y, boxWidth, boxHeight]: ViewBox,
  width: number,
  height: number,
  aspect: string = '',
): Affine {
  const rule = aspect.toLowerCase();
  const stretches = [width / boxWidth, height / boxHeight];
  const even = rule.includes('slice') ? Math.max(...stretches) : Math.min(...stretches);
  const [across, down] = rule.includes('none') ? stretches : [even, even];
  const share = (axis: string): number =>
    rule.includes(`${axis}min`) ? 0 : rule.includes(`${axis}max`) ? 1 : 0.5;
  const shift = translation([
    share('x') * (width - across * boxWidth),
    share('y') * (height - down * boxHeight),
    0,
  ]);
  return composed(shift, scaling(across, down), translation([-x, -y, 0]));
}
