/** The tools that place ports and loads. */
import { CAPACITANCE, IMPEDANCE, INDUCTANCE, NUMBER, sameDimension } from '../../../design/dimensions.ts';
import { InputError } from '../../../design/errors.ts';
import { evaluate } from '../../../design/expression.ts';
import { parseExpression } from '../../../design/expression-syntax.ts';
import { scopeOf } from '../../../design/parameters.ts';
import type { CircuitDocument } from '../../../design/schema-circuits.ts';
import { siteNear, usualFeedOf, type SiteChoice } from '../../../editing/ports/find-site.ts';
import { addSite, placeSite } from '../../../editing/ports/place-site.ts';
import type { FoundSite } from '../../../editing/ports/site.ts';
import { samplesOf } from '../../../geometry/shapes/curve.ts';
import { boxOf, centreOf } from '../../../math/box.ts';
import { memoised } from '../../../math/memoised.ts';
import { lerp, vertexAt, type Vec3 } from '../../../math/vec3.ts';
import { siteUnder } from '../picking.ts';
import { inUnits, type Scene } from '../scene.ts';
import { amountOf, choice, isTyped, length, type Field, type Tool } from './tool.ts';

const KINDS: Readonly<Record<SiteChoice, string>> = {
  automatic: 'Automatic',
  bridge: 'Across a gap',
  strip: 'Across the metal',
  probe: 'Probe',
};

const NOWHERE =
  'No gap to feed here. Point at a slot, a wire, a narrow strip, or a sheet above another or above the ground.';

const kindOf = ({ draft }: Scene): SiteChoice =>
  (['bridge', 'strip', 'probe'] as const).find((kind) => kind === draft.typed.kind) ?? 'automatic';

/** Where a feed most likely belongs: in the last cut, or else on the last wire or part. */
function suggestedPoint({ layout }: Scene): Vec3 {
  const cut = layout.sheets.flatMap(({ shapes }) => shapes).findLast(({ isCut }) => isCut);
  if (cut) return centreOf(boxOf(cut.curves.flatMap((curve) => samplesOf(curve))));
  const wire = layout.wires.at(-1);
  return wire ? usualFeedOf(layout, wire) : centreOf(boxOf(layout.spans.at(-1) ?? []));
}

function middleOf({ layout }: Scene, site: FoundSite): Vec3 {
  if ('from' in site) return lerp(site.from, site.to, 0.5);
  const [part, axis] = [
    layout.design.parts[site.part],
    layout.wires.find(({ index }) => index === site.part)?.axis,
  ];
  if (site.kind === 'wire') return axis?.pointAt(site.along * axis.length) ?? [0, 0, 0];
  return centreOf(
    boxOf(site.edges[0].map((end) => vertexAt(part.kind === 'mesh' ? part.vertices : [], end))),
  );
}

function placeFields(scene: Scene, point: Vec3): Field[] {
  return ['x', 'y', 'z'].map((key, axis) => length(key, key, inUnits(scene, point[axis])));
}

/** Typed coordinates take precedence over the pointer. */
const siteOf = memoised((scene: Scene): FoundSite | null => {
  const { layout, unit, draft } = scene;
  if (draft.pointer && !isTyped(scene, 'x', 'y', 'z')) return siteUnder(scene, draft.pointer, kindOf(scene));
  const [x, y, z] = placeFields(scene, suggestedPoint(scene)).map((field) => amountOf(scene, field) * unit);
  return siteNear(layout, [x, y, z], { reach: layout.size / 1000, pitch: 0, unit }, kindOf(scene));
});

/** One element, told by the unit of its value. */
function circuitOf({ document }: Scene, text: string): CircuitDocument {
  const { dimension } = evaluate(parseExpression(text), scopeOf(document));
  if (sameDimension(dimension, INDUCTANCE)) return { kind: 'series', inductance: text };
  if (sameDimension(dimension, CAPACITANCE)) return { kind: 'series', capacitance: text };
  if (sameDimension(dimension, IMPEDANCE)) return { kind: 'series', resistance: text };
  const fault = sameDimension(dimension, NUMBER) ? 'needs a unit' : 'has the wrong unit';
  throw new InputError(`Value: ${fault}; write it like 10 nH, 0.5 pF or 50 ohm`, 'value');
}

function siteTool(noun: 'port' | 'load'): Tool {
  return {
    label: noun === 'port' ? 'Port' : 'Load',
    step: `Add a ${noun}`,
    gesture: 'pick',
    prompt(scene) {
      if (scene.document.parts.length === 0)
        return `A ${noun} needs metal. Draw a rectangle or a wire first.`;
      const site = siteOf(scene);
      if (scene.draft.pointer && !isTyped(scene, 'x', 'y', 'z'))
        return site ? `Click to put the ${noun} ${site.caption}.` : NOWHERE;
      if (site) return `Click where the ${noun} goes, or press Enter to put it ${site.caption}.`;
      return `Click a slot, a wire, a narrow strip, or a sheet above another, to put the ${noun} there.`;
    },
    fields(scene) {
      const site = isTyped(scene, 'x', 'y', 'z') ? null : siteOf(scene);
      const value: Field[] =
        noun === 'load' ? [{ key: 'value', label: 'Value', kind: 'text', value: '10 nH' }] : [];
      return [
        ...value,
        ...placeFields(scene, site ? middleOf(scene, site) : suggestedPoint(scene)),
        choice('kind', 'Kind', KINDS),
      ];
    },
    build(scene, values, isFinal) {
      const circuit = noun === 'load' ? circuitOf(scene, String(values.value)) : undefined;
      const site = siteOf(scene);
      if (!site && isFinal) throw new InputError(NOWHERE);
      return site && addSite(placeSite(scene.document, scene.layout, site), circuit);
    },
  };
}

export const portTool: Tool = siteTool('port');
export const loadTool: Tool = siteTool('load');
