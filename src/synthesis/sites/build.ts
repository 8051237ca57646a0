/** Turns sites into the document's own geometry, and the places of their gaps. */
import type { DesignDocument, Parameter } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { scopeOf } from '../../design/parameters.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { Plane, ResolvedDesign } from '../../design/resolved.ts';
import type { PlaceDocument } from '../../design/schema-circuits.ts';
import type {
  Expression,
  ExpressionTriple,
  PartDocument,
  RegionDocument,
} from '../../design/schema-parts.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { pointAt } from '../../geometry/shapes/curve.ts';
import { pathOf } from '../../geometry/shapes/path.ts';
import { toDegrees } from '../../math/angles.ts';
import { rounded, roundedTo } from '../../math/format.ts';
import { bestOf, sum } from '../../math/scalars.ts';
import { distance, dot, heightAbove, step, type Vec3 } from '../../math/vec3.ts';
import { freeName } from '../solved.ts';
import { panelsOf, toleranceOf } from './find-sites.ts';
import { followDimensions } from './follow.ts';
import { inFrame, rimFrame, sound, type RimFrame } from './rim.ts';
import type { FeedSite, Recipe, RimAnchor } from './site.ts';

type Of<Form extends Recipe['form']> = Extract<Recipe, { form: Form }>;

/** The same point of the rim in a design whose dimensions differ a little. */
function frameIn(design: ResolvedDesign, { curve, t }: RimAnchor): RimFrame {
  const rims = panelsOf(design).flatMap((panel) => panel.outline.map((own) => ({ panel, own })));
  const { panel, own } = bestOf(
    rims,
    (rim) => -sum([0, 0.3, 1].map((at) => distance(pointAt(rim.own, at), pointAt(curve, at)))),
  );
  return rimFrame(panel, own, t);
}

function planeOf({ parts }: ResolvedDesign, index: number): Plane {
  const part = parts[index];
  if (part.kind !== 'sheet') throw new InputError(`"${part.name}" is not a sheet.`, part.field);
  return part.plane;
}

const tripleAt = (list: readonly Expression[], first: number): ExpressionTriple => [
  list[first],
  list[first + 1],
  list[first + 2],
];

export class Builder {
  private readonly parts: PartDocument[];
  private readonly added: Parameter[] = [];
  private readonly design: ResolvedDesign;

  constructor(private readonly original: DesignDocument) {
    this.parts = [...original.parts];
    this.design = resolveDesign(original);
  }

  /** With the geometry of every site built so far. */
  get document(): DesignDocument {
    return { ...this.original, parameters: [...this.original.parameters, ...this.added], parts: this.parts };
  }

  /** @param name That of the port or load which will stand there. */
  build({ recipe, direction }: FeedSite, name: string): PlaceDocument {
    switch (recipe.form) {
      case 'port':
      case 'load':
        return this.original[`${recipe.form}s`][recipe.index].at;
      case 'wire gap':
        return { kind: 'wire', part: this.idOf(recipe.part), along: recipe.along };
      case 'stub':
        return this.stub(recipe, direction, name);
      case 'strip gap':
        return this.stripGap(recipe);
      case 'notch':
        return this.notch(recipe, name);
      case 'pad':
        return this.pad(recipe, name);
      case 'mesh gap':
        return this.meshGap(recipe, name);
    }
  }

  private inUnits(metres: number): number {
    return rounded(metres / METRES_PER_UNIT[this.original.lengthUnit], 9);
  }

  /** A part that has no id is known by its place in the list, which a later edit could change. */
  private idOf(index: number): string {
    const part = this.parts[index];
    const { id } = this.design.parts[index];
    const isNamed = [...this.original.ports, ...this.original.loads].some(
      ({ at }) => 'part' in at && at.part === id,
    );
    if (part.id !== undefined || isNamed) return part.id ?? id;
    const given = freeName(
      part.kind,
      this.parts.map((other) => other.id),
    );
    this.parts[index] = { ...part, id: given };
    return given;
  }

  /** A coupler's main dimension is a parameter, shared by its equals, so that it can be tuned and optimised. */
  private dimension(stem: string, label: string, metres: number): string {
    const value = this.inUnits(metres);
    const twin = this.added.find((other) => other.name.startsWith(stem) && other.value === value);
    if (twin) return twin.name;
    const name = freeName(
      stem,
      this.document.parameters.map((other) => other.name),
    );
    const range = { min: rounded(value / 2, 2), max: rounded(1.5 * value, 2) };
    this.added.push({
      name,
      label: `${label} ${name.slice(stem.length)}`.trim(),
      value,
      unit: this.original.lengthUnit,
      range,
    });
    return name;
  }

  /** Measures the body as it was before any site was cut, given the value of one new dimension. */
  private follow(
    dimension: string,
    measure: (design: ResolvedDesign, size: number) => readonly number[],
  ): Expression[] {
    return followDimensions({ ...this.original, parameters: this.document.parameters }, (document) =>
      measure(resolveDesign(document), scopeOf(document).parameters.get(dimension)?.value ?? 0),
    );
  }

  /** Between two points given by their offsets along the rim and their depths. */
  private ends(
    rim: RimAnchor,
    from: readonly [number, number],
    to: readonly [number, number],
  ): { from: ExpressionTriple; to: ExpressionTriple } {
    const list = this.follow('', (design) =>
      [from, to].flatMap((end) => inFrame(frameIn(design, rim), ...end)),
    );
    return { from: tripleAt(list, 0), to: tripleAt(list, 3) };
  }

  /** @param box Gives the length along the rim, and the least and greatest depth. */
  private rectangle(
    rim: RimAnchor,
    part: number,
    dimension: string,
    box: (size: number) => readonly number[],
  ): RegionDocument {
    const [s, t, length, depth] = this.follow(dimension, (design, size) => {
      const [along, near, far] = box(size);
      const { origin, u, v } = planeOf(design, part);
      const centre = inFrame(frameIn(design, rim), 0, (near + far) / 2);
      return [heightAbove(centre, origin, u), heightAbove(centre, origin, v), along, far - near];
    });
    const [{ along }, { u, v }] = [frameIn(this.design, rim), planeOf(this.design, part)];
    const degrees = roundedTo(toDegrees(Math.atan2(dot(along, v), dot(along, u))) + 180, 7) % 180;
    if (degrees % 90 !== 0)
      return {
        kind: 'rectangle',
        centre: [s, t],
        size: [length, depth],
        rotation: `${rounded(degrees, 10)}deg`,
      };
    return { kind: 'rectangle', centre: [s, t], size: degrees === 0 ? [length, depth] : [depth, length] };
  }

  private cut(rim: RimAnchor, cutter: (part: number) => RegionDocument): void {
    for (const index of rim.parts) {
      const part = this.parts[index];
      if (part.kind !== 'sheet') continue;
      const { region } = part;
      const whole =
        region.kind === 'difference' ? region : { kind: 'difference' as const, operands: [region] };
      const operands = 'operands' in whole ? [...whole.operands, cutter(index)] : [];
      this.parts[index] = { ...part, region: { ...whole, kind: 'difference', operands } };
    }
  }

  private notch({ rim, depth, gap, overshoot }: Of<'notch'>, name: string): PlaceDocument {
    const dimension = this.dimension('notchDepth', 'Notch depth', depth);
    this.cut(rim, (part) => ({
      ...this.rectangle(rim, part, dimension, (size) => [gap, -overshoot, size]),
      name: `Notch of ${name}`,
    }));
    return { kind: 'bridge', ...this.ends(rim, [-gap / 2, gap], [gap / 2, gap]), width: this.inUnits(gap) };
  }

  private pad({ rim, length, depth, gap, overshoot }: Of<'pad'>, name: string): PlaceDocument {
    const dimension = this.dimension('padLength', 'Pad length', length);
    this.cut(rim, (part) => ({
      kind: 'difference',
      name: `Slot round the pad of ${name}`,
      operands: [
        this.rectangle(rim, part, dimension, (size) => [size + 2 * gap, -overshoot, depth + gap]),
        this.rectangle(rim, part, dimension, (size) => [size, -depth, depth]),
      ],
    }));
    return { kind: 'bridge', ...this.ends(rim, [0, depth + gap], [0, depth]), width: this.inUnits(gap) };
  }

  private stripGap({ rim, gap }: Of<'strip gap'>): PlaceDocument {
    const list = this.follow('', (design) => {
      const [frame, tolerance] = [frameIn(design, rim), toleranceOf(design)];
      const width = sound(frame, 0, 10 * tolerance, tolerance)?.far ?? NaN;
      return [-gap / 2, gap / 2].flatMap((offset) => inFrame(frame, offset, width / 2));
    });
    return { kind: 'strip', part: this.idOf(rim.parts[0]), from: tripleAt(list, 0), to: tripleAt(list, 3) };
  }

  private stub({ part, along, length }: Of<'stub'>, direction: Vec3, name: string): PlaceDocument {
    const list = this.follow(this.dimension('stubLength', 'Stub length', length), (design, size) => {
      const wire = design.parts[part];
      if (wire.kind !== 'wire') return [];
      const path = pathOf(wire.path, toleranceOf(design));
      const foot = path.pointAt(along * path.length);
      return [...foot, ...step(foot, direction, size), wire.radius];
    });
    const id = freeName(
      'stub',
      this.parts.map((other) => other.id),
      true,
    );
    const points = [tripleAt(list, 0), tripleAt(list, 3)];
    this.parts.push({
      kind: 'wire',
      id,
      name: `Stub of ${name}`,
      radius: list[6],
      path: { kind: 'polyline', points },
    });
    return { kind: 'wire', part: id, along: 0 };
  }

  private meshGap({ part, edges }: Of<'mesh gap'>, name: string): PlaceDocument {
    const id = this.idOf(part);
    const mesh = this.parts[part];
    const curves = mesh.kind === 'mesh' ? (mesh.curves ?? []) : [];
    const curve = freeName(
      `Gap of ${name}`,
      curves.map((other) => other.name),
    );
    if (mesh.kind === 'mesh')
      this.parts[part] = {
        ...mesh,
        curves: [...curves, { name: curve, edges: edges.map(([p, q]) => [p, q]) }],
      };
    return { kind: 'curve', part: id, curve };
  }
}
