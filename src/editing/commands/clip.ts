/** Copied items, as a small design of their own that another design can take in. */
import * as z from 'zod';
import { parseDesign, type DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { isSameQuantity, parametersBehind } from '../../design/expression-fields.ts';
import { readParameters } from '../../design/parameters.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import { indexIn, isWithin, outermost, partOf, valueAt, withValue } from '../../design/paths.ts';
import type { RegionDocument } from '../../design/schema-parts.ts';
import { capitalised, quote } from '../../design/text.ts';
import { withId, withIds } from '../document/ids.ts';
import {
  hostFor,
  HOST_KINDS,
  idsOf,
  SITE_LISTS,
  subjectOf,
  type Edited,
  type ItemList,
} from '../document/items.ts';
import { freshId, freshName, freshNameAmong } from '../document/names.ts';
import { withNames } from '../parameters/edits.ts';
import { checkSiteCount } from '../ports/place-site.ts';
import { isCutOut, withCutOut } from '../shapes/booleans.ts';
import { withLengthUnit } from './length-unit.ts';

export interface Clip {
  readonly design: DesignDocument;
  /** For each of its parts that is really a cut-out, the id of the sheet that it was cut from. */
  readonly cutFrom: readonly (string | null)[];
  /** The parameters that items left behind use too. */
  readonly shared: readonly string[];
}

const FORMAT = 'cma-studio items';
const clipSchema = z.object({
  design: z.unknown(),
  cutFrom: z.array(z.string().nullable()),
  shared: z.array(z.string()),
});

export const writeClip = (clip: Clip): string => JSON.stringify({ format: FORMAT, ...clip });

/** Null for any other text. */
export function readClip(text: string): Clip | null {
  if (!text.slice(0, 100).includes(`"${FORMAT}"`)) return null;
  try {
    const { design, ...rest } = clipSchema.parse(JSON.parse(text));
    return { ...rest, design: parseDesign(design) };
  } catch (error) {
    const cause = error instanceof InputError ? error.message : 'they are cut short or damaged';
    throw new InputError(`The copied items cannot be read: ${cause}.`);
  }
}

/** The parts, shapes, ports and loads among `paths`, with the ports and loads that name those parts. */
export function copyItems(given: DesignDocument, paths: readonly string[]): Clip {
  const document = withIds(given);
  const metal = outermost(paths).filter(partOf).toReversed();
  const ownerOf = (path: string): PartDocument => document.parts[indexIn(partOf(path) ?? '')];
  const parts: PartDocument[] = [];
  for (const path of metal) {
    const owner = ownerOf(path);
    const region = valueAt(document, path) as RegionDocument;
    const id = freshName(region.kind, [...idsOf(document, 'parts'), ...parts.map((part) => part.id)]);
    const name = region.name ?? capitalised(region.kind);
    parts.push(path === partOf(path) || owner.kind !== 'sheet' ? owner : { ...owner, id, name, region });
  }
  const ids = parts.map(({ id }) => id);
  const sitesOf = (list: 'ports' | 'loads'): string[] =>
    document[list].flatMap(({ at }, i) =>
      paths.includes(`${list}[${i}]`) || ('part' in at && ids.includes(at.part)) ? [`${list}[${i}]`] : [],
    );
  const taken = [...metal, ...sitesOf('ports'), ...sitesOf('loads')];
  const ports = sitesOf('ports').map((path) => document.ports[indexIn(path)]);
  const loads = sitesOf('loads').map((path) => document.loads[indexIn(path)]);
  const refine = document.mesh.refine?.filter((entry) => {
    const subject = subjectOf(entry);
    return subject && { parts, ports, loads }[subject[0]].some(({ id }) => id === subject[1]);
  });
  const { version, lengthUnit, parameters } = document;
  const whole = parseDesign({
    version,
    lengthUnit,
    parameters,
    parts,
    ports,
    loads,
    mesh: { refine },
    band: { from: '1GHz', to: '2GHz' },
  });
  const isField = (path: string): boolean => !isWithin(path, 'parameters');
  const needed = parametersBehind(whole, isField);
  const others = parametersBehind(
    document,
    (path) => isField(path) && !taken.some((item) => isWithin(path, item)),
  );
  return {
    design: { ...whole, parameters: parameters.filter(({ name }) => needed.has(name)) },
    cutFrom: metal.map((path) => (isCutOut(document, path) ? (ownerOf(path).id ?? null) : null)),
    shared: [...needed].filter((name) => others.has(name)),
  };
}

/** A shared parameter that the design has already stays shared. The rest are the copy's own, under free names. */
function withOwnParameters(
  copy: DesignDocument,
  shared: readonly string[],
  document: DesignDocument,
): DesignDocument {
  const [theirs, ours] = [copy, document].map((each) => readParameters(each).scope.parameters);
  const own = copy.parameters.filter(
    ({ name }) =>
      !(shared.includes(name) && ours.has(name) && isSameQuantity(theirs.get(name), ours.get(name))),
  );
  const existing = document.parameters.map(({ name }) => name);
  const names = new Map<string, string>();
  for (const { name } of own.filter((parameter) => existing.includes(parameter.name))) {
    names.set(
      name,
      freshName(name, [...existing, ...copy.parameters.map((other) => other.name), ...names.values()]),
    );
  }
  const labels = document.parameters.map(({ label }) => label);
  const parameters = own.map((parameter) =>
    parameter.label ? { ...parameter, label: freshName(parameter.label, labels, ' ') } : parameter,
  );
  return withNames({ ...copy, parameters }, names);
}

function withFreeIds(copy: DesignDocument, document: DesignDocument): DesignDocument {
  let free = copy;
  for (const list of ['parts', 'ports', 'loads'] as const) {
    copy[list].forEach(({ id = '', name }, i) => {
      const both = { ...document, [list]: [...document[list], ...free[list]] };
      if (idsOf(document, list).includes(id)) free = withId(free, list, i, freshId(both, list, id));
      const others = [...document[list], ...free[list].slice(0, i)];
      if (name) free = withValue(free, `${list}[${i}].name`, freshNameAmong(name, others));
    });
  }
  return free;
}

/** The clip's design in the terms of `document`: its unit, and ids and names that it does not use. */
export function fitClip({ design, shared }: Clip, document: DesignDocument): DesignDocument {
  return withFreeIds(
    withOwnParameters(withLengthUnit(withIds(design), document.lengthUnit), shared, document),
    document,
  );
}

/** Adds a design from `fitClip`. Throws if a cut-out, port or load has no part to go on. */
export function insertItems(
  given: DesignDocument,
  copy: DesignDocument,
  cutFrom: Clip['cutFrom'],
  selected: readonly string[],
): Edited {
  let document = withIds(given);
  const hostOf = (kind: PartDocument['kind'], oldId: string, name: string | undefined): number => {
    const index = hostFor(given, kind, oldId, selected);
    if (index < 0)
      throw new InputError(`${quote(name ?? oldId)} belongs on a ${kind}, and this design has none.`);
    return index;
  };
  const paths: string[] = [];
  const append = (list: ItemList, item: object): void => {
    paths.push(`${list}[${document[list].length}]`);
    document = { ...document, [list]: [...document[list], item] };
  };
  copy.parts.forEach((part, i) => {
    const oldId = cutFrom[i];
    if (typeof oldId !== 'string' || part.kind !== 'sheet') return append('parts', part);
    const added = withCutOut(document, hostOf('sheet', oldId, part.name), part.region);
    document = added.document;
    paths.push(...added.paths);
  });
  const metal = [...paths];
  for (const list of SITE_LISTS) {
    for (const site of copy[list]) {
      const { at } = site;
      const isAlone = 'part' in at && !copy.parts.some(({ id }) => id === at.part);
      const part = isAlone && document.parts[hostOf(HOST_KINDS[at.kind], at.part, site.name ?? site.id)].id;
      append(list, part ? { ...site, at: { ...at, part } } : site);
    }
  }
  if (copy.ports.length + copy.loads.length > 0) checkSiteCount(document);
  const refine = [...(document.mesh.refine ?? []), ...(copy.mesh.refine ?? [])];
  const parameters = [...document.parameters, ...copy.parameters];
  return {
    document: withValue({ ...document, parameters }, 'mesh.refine', refine.length > 0 ? refine : undefined),
    paths: metal.length > 0 ? metal : paths,
  };
}
