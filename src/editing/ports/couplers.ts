/** The feeds and loads that the design tools propose, with the metal that each needs added or cut away. */
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { fixed, minus, plus, times, type Formula } from '../../design/formula/formula.ts';
import { tidy } from '../../design/formula/write.ts';
import type { WireDocument } from '../../design/parts/wire.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { CircuitDocument } from '../../design/schema-circuits.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { METRES_PER_UNIT } from '../../design/units.ts';
import { toDegrees } from '../../math/angles.ts';
import { rounded, roundedTo } from '../../math/format.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { anchorAt, pointOnWire } from '../contacts/anchors.ts';
import { withIds } from '../document/ids.ts';
import { freshId, freshParameterName, siteIdentity } from '../document/names.ts';
import { addParameter } from '../parameters/edits.ts';
import { addPart } from '../parts/kinds.ts';
import { layoutOf, type Layout } from '../parts/layout.ts';
import { withCutOut } from '../shapes/booleans.ts';
import { sheetFrame } from '../shapes/shapes.ts';
import {
  dotOf,
  fixedDirection,
  inPlane,
  inSpace,
  scaled,
  sumOf,
  writePair,
  writeTriple,
  type Frame,
} from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';
import { addSite, writePlace, type Placed } from './place-site.ts';
import type { Site } from './site.ts';

/** A point of a free rim. */
export interface Rim {
  /** Indices of the sheets whose metal lies behind it. */
  readonly parts: readonly number[];
  readonly origin: Vec3;
  readonly along: Vec3;
  readonly inward: Vec3;
}

/** `overshoot` is how far the cutter reaches past the rim. */
interface RimCut {
  readonly rim: Rim;
  readonly depth: number;
  readonly gap: number;
  readonly overshoot: number;
}

/** Lengths are in metres, and `part` is an index. */
export type Coupler =
  /** In series with an existing port. */
  | { readonly form: 'port'; readonly index: number }
  | { readonly form: 'wire gap' | 'strip gap' | 'mesh gap'; readonly site: Site }
  | {
      readonly form: 'stub';
      readonly part: number;
      readonly foot: Vec3;
      readonly direction: Vec3;
      readonly length: number;
    }
  /** A slit in from the rim, bridged at its mouth. */
  | (RimCut & { readonly form: 'notch' })
  /** A piece of the sheet at the rim, parted from the rest by a slot and bridged to it. */
  | (RimCut & { readonly form: 'pad'; readonly length: number });

type Of<Form> = Extract<Coupler, { form: Form }>;

/** Adds one coupler's metal to a working copy. */
class CouplerSketch extends Sketch {
  private readonly layout: Layout;

  /** @param name That of the port or load. */
  constructor(
    document: DesignDocument,
    private readonly name: string,
  ) {
    super(document);
    this.layout = layoutOf(resolveDesign(document));
  }

  /** @param dimension The name of the parameter for its main size, if it has one. */
  place(coupler: Coupler, dimension: string): Placed {
    const { document, name } = this;
    if (coupler.form === 'port') return { document, at: document.ports[coupler.index].at };
    if (coupler.form === 'stub') return this.stub(coupler, this.length(dimension));
    if ('rim' in coupler) return this.rimCut(coupler, this.length(dimension));
    const site = coupler.site.kind === 'curve' ? { ...coupler.site, name: `Gap of ${name}` } : coupler.site;
    return { document, at: writePlace(this, this.layout, site) };
  }

  private metres(length: number): Formula {
    return fixed(tidy(length / this.unit));
  }

  private stub({ part, foot, direction }: Of<'stub'>, length: Formula): Placed {
    const [host, wire] = [this.document.parts[part], this.layout.wires.find(({ index }) => index === part)];
    if (host.kind !== 'wire' || !wire) throw new InputError('A stub needs a wire to stand on.');
    const base = pointOnWire(this, wire, foot, this.layout.tolerance);
    const points = [base, sumOf(base, scaled(fixedDirection(direction), length))].map(writeTriple);
    const id = freshId(this.document, 'parts', 'stub1');
    const stub: WireDocument = { kind: 'wire', id, radius: host.radius, path: { kind: 'polyline', points } };
    const { document } = addPart(this.document, stub, `Stub of ${this.name}`);
    return { document, at: { kind: 'wire', part: id, along: 0 } };
  }

  /** In the coordinates of a sheet. `near` and `far` are depths behind the rim. */
  private rectangle(rim: Frame, part: number, length: Formula, near: Formula, far: Formula): RegionDocument {
    const sheet = sheetFrame(this, part);
    const centre = writePair(inPlane(sheet, inSpace(rim, [fixed(0), times(plus(near, far), 0.5)])));
    const [along, deep] = writePair([length, minus(far, near)]);
    const turn = Math.atan2(dotOf(rim.u, sheet.v).value, dotOf(rim.u, sheet.u).value);
    const degrees = rounded(roundedTo(toDegrees(turn) + 180, 7) % 180, 10);
    const rotation = degrees % 90 !== 0 && { rotation: `${degrees}deg` };
    return { kind: 'rectangle', centre, size: degrees === 90 ? [deep, along] : [along, deep], ...rotation };
  }

  private rimCut(coupler: Of<'notch' | 'pad'>, size: Formula): Placed {
    const { parts, origin, along, inward } = coupler.rim;
    const held = anchorAt(this.layout, origin)?.frameIn(this).origin ?? this.measured(origin);
    const rim = { origin: held, u: fixedDirection(along), v: fixedDirection(inward) };
    const [depth, gap, outside] = [coupler.depth, coupler.gap, -coupler.overshoot].map((each) =>
      this.metres(each),
    );
    const isNotch = coupler.form === 'notch';
    const cutter = (part: number): RegionDocument => {
      if (isNotch) return { ...this.rectangle(rim, part, gap, outside, size), name: `Notch of ${this.name}` };
      const slot = this.rectangle(rim, part, plus(size, gap, gap), outside, plus(depth, gap));
      const pad = this.rectangle(rim, part, size, times(depth, -1), depth);
      return { kind: 'difference', name: `Slot round the pad of ${this.name}`, operands: [slot, pad] };
    };
    const ends = isNotch
      ? [-0.5, 0.5].map((side) => [times(gap, side), gap])
      : [plus(depth, gap), depth].map((behind) => [fixed(0), behind]);
    const [from, to] = ends.map((end) => writeTriple(inSpace(rim, end)));
    const document = parts.reduce((cut, part) => withCutOut(cut, part, cutter(part)).document, this.document);
    return { document, at: { kind: 'bridge', from, to, width: gap.value } };
  }
}

/** The label and value of the size that is made a parameter, so that it can be tuned and optimised. */
function mainSizeOf(coupler: Coupler): readonly [label: string, metres: number] | undefined {
  if (coupler.form === 'notch') return ['Notch depth', coupler.depth];
  if (coupler.form === 'pad') return ['Pad length', coupler.length];
  return coupler.form === 'stub' ? ['Stub length', coupler.length] : undefined;
}

/** Adds a port at each, in order; or a load, given a circuit. Couplers of one form and size share a parameter. */
export function addCouplers(
  given: DesignDocument,
  couplers: readonly Coupler[],
  circuit?: CircuitDocument,
): DesignDocument {
  let document = couplers.length > 0 ? withIds(given) : given;
  const parameterFor = ([label, metres]: readonly [string, number]): string => {
    const unit = document.lengthUnit;
    const value = rounded(metres / METRES_PER_UNIT[unit], 9);
    const added = document.parameters.slice(given.parameters.length);
    const twin = added.find((other) => other.label?.startsWith(label) && other.value === value);
    if (twin) return twin.name;
    const name = freshParameterName(document, label);
    const range = { min: rounded(value / 2, 2), max: rounded(1.5 * value, 2) };
    const numbered = `${label} ${name.replace(/\D/g, '')}`.trim();
    document = addParameter(document, { name, label: numbered, value, unit, range });
    return name;
  };
  for (const coupler of couplers) {
    const size = mainSizeOf(coupler);
    const dimension = size ? parameterFor(size) : '';
    const { id } = siteIdentity(document, circuit ? 'loads' : 'ports');
    document = addSite(new CouplerSketch(document, id).place(coupler, dimension), circuit, { id }).document;
  }
  return document;
}
