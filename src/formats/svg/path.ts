/** The data of an SVG path. Read here, since the usual library takes quadratic time over a long run of points. */
import { InputError } from '../../design/errors.ts';
import { line, wrapAngle, type Curve } from '../../geometry/shapes/curve.ts';
import { grouped } from '../../math/format.ts';
import { add, distance, lerp, scale, step, subtract, type Vec3 } from '../../math/vec3.ts';
import { MAX_PIECES } from '../common/limits.ts';
import { place, rotation, type Path, type Segment } from '../outline/drawing.ts';
import { bezier } from '../outline/splines.ts';
import { Scanner } from './values.ts';

interface ArcForm {
  readonly radii: readonly [number, number];
  readonly degrees: number;
  readonly isLarge: boolean;
  /** Toward growing angles. */
  readonly isForward: boolean;
}

/** Radii too small to reach are scaled up until they do. */
export function arcTo(from: Vec3, to: Vec3, { radii, degrees, isLarge, isForward }: ArcForm): Curve {
  const [rx, ry] = radii.map(Math.abs);
  if (rx === 0 || ry === 0 || distance(from, to) === 0) return line(from, to);
  // On the unit circle that the ellipse is an image of, (x, y) runs from the chord's middle to its start.
  const half = place(rotation(-degrees), scale(subtract(from, to), 0.5));
  const reach = Math.hypot(half[0] / rx, half[1] / ry);
  // Rounded digits would otherwise put the centre of a half circle visibly off its chord.
  const growth = reach > 1 - 1e-6 ? reach : 1;
  const [x, y] = [half[0] / rx / growth, half[1] / ry / growth];
  const aside = (isLarge === isForward ? -1 : 1) * Math.sqrt(Math.max(0, (growth / reach) ** 2 - 1));
  const [cx, cy] = [aside * y, -aside * x];
  const turn = rotation(degrees);
  const [a, b] = [scale(turn.x, rx * growth), scale(turn.y, ry * growth)];
  const sense = isForward ? 1 : -1;
  const [start, end] = [Math.atan2(sense * (y - cy), x - cx), Math.atan2(sense * (-y - cy), -x - cx)];
  const centre = step(step(lerp(from, to, 0.5), a, cx), b, cy);
  return { kind: 'arc', centre, a, b: scale(b, sense), start, sweep: wrapAngle(end - start) };
}

export function pathsIn(data: string): Path[] {
  const scanner = new Scanner(data);
  const paths: { segments: Segment[]; isClosed: boolean }[] = [];
  let at: Vec3 = [0, 0, 0];
  let start = at;
  /** The last control point of the curve before, which a smooth curve of the same kind mirrors. */
  let control: { readonly kind: string; readonly point: Vec3 } | null = null;
  let command = '';
  for (let count = 0; !scanner.isDone; count++) {
    if (count > MAX_PIECES) throw new InputError(`a path may have at most ${grouped(MAX_PIECES)} pieces`);
    if (count === 0) command = scanner.expect(/m/iy, 'the command M');
    else if (/z/i.test(command)) command = scanner.expect(/[mzlhvcsqta]/iy, 'a command');
    else command = scanner.take(/[mzlhvcsqta]/iy) ?? command.replace('m', 'l').replace('M', 'L');
    const letter = command.toUpperCase();
    const from: Vec3 = at;
    const base: Vec3 = command === letter ? [0, 0, 0] : from;
    const point = (): Vec3 => add(base, [scanner.number(), scanner.number(), 0]);
    const flag = (): boolean => scanner.expect(/[01]/y, "an arc's flag, 0 or 1") === '1';
    const kind = 'CS'.includes(letter) ? 'cubic' : 'quadratic';
    const mirrored: Vec3 = control?.kind === kind ? lerp(control.point, from, 2) : from;
    control = null;
    if (letter === 'M') {
      at = start = point();
      paths.push({ segments: [], isClosed: false });
      continue;
    }
    let segment: Segment;
    if (letter === 'A') {
      const radii = [scanner.number(), scanner.number()] as const;
      const form = { radii, degrees: scanner.number(), isLarge: flag(), isForward: flag() };
      segment = arcTo(from, (at = point()), form);
    } else if ('CSQT'.includes(letter)) {
      const controls: Vec3[] = [
        from,
        'ST'.includes(letter) ? mirrored : point(),
        ...(kind === 'cubic' ? [point()] : []),
      ];
      control = { kind, point: controls[controls.length - 1] };
      segment = bezier([...controls, (at = point())]);
    } else {
      if (letter === 'H') at = [base[0] + scanner.number(), from[1], 0];
      else if (letter === 'V') at = [from[0], base[1] + scanner.number(), 0];
      else at = letter === 'Z' ? start : point();
      segment = line(from, at);
    }
    if (paths[paths.length - 1].isClosed) paths.push({ segments: [], isClosed: false });
    paths[paths.length - 1].segments.push(segment);
    paths[paths.length - 1].isClosed = letter === 'Z';
  }
  return paths.filter(({ segments }) => segments.length > 0);
}
