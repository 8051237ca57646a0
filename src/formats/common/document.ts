/** Bare metal in a file's own unit → a design document, with a unit and a band. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import { parseDesign, type DesignDocument, type DesignInput } from '../../design/document.ts';
import { DESIGN_VERSION } from '../../design/migrate.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import { formatFrequency, LENGTH_UNITS, METRES_PER_UNIT, type LengthUnit } from '../../design/units.ts';
import { rounded } from '../../math/format.ts';
import type { Span } from '../../math/span.ts';
import { norm, scale, type Vec3 } from '../../math/vec3.ts';
import type { FileUnit, Interview } from './interview.ts';
import { scaledPart } from './scale-part.ts';

export interface Metal {
  /** Every length is a plain number. */
  readonly parts: readonly PartDocument[];
  readonly ports?: DesignInput['ports'];
}

/** 1 in the file is `factor` of `unit`. */
export interface Scale {
  readonly unit: LengthUnit;
  readonly factor: number;
}

export type Setting = Scale & Span;

/** The band, as the body's diagonal in wavelengths: from well below its first resonance to about its third. */
const LEAST_WAVELENGTHS = 0.25;
const MOST_WAVELENGTHS = 1.25;

export const FILE_UNITS: readonly FileUnit[] = [...LENGTH_UNITS, 'px', 'pt'];

export function scaleOf(unit: FileUnit): Scale {
  if (unit === 'px' || unit === 'pt') return { unit: 'mm', factor: 25.4 / (unit === 'px' ? 96 : 72) };
  return { unit, factor: 1 };
}

export const metresOf = ({ unit, factor }: Scale): number => factor * METRES_PER_UNIT[unit];

/** Such as `60 × 40`. A flat body's thickness is left out. */
function formatSize(size: Vec3): string {
  const sides = size.filter((side) => side > 1e-7 * norm(size));
  return sides.map((side) => rounded(side, 4)).join(' × ');
}

/** Such as `60 × 40 mm` or `35 µm`. */
export function formatMetres(size: Vec3): string {
  const longest = Math.max(...size);
  const [perMetre, unit] = longest >= 1 ? [1, 'm'] : longest >= 1e-3 ? [1e3, 'mm'] : [1e6, 'µm'];
  return `${formatSize(scale(size, perMetre))} ${unit}`;
}

function chooseScale(interview: Interview, size: Vec3, stated: Scale | undefined, isPicture: boolean): Scale {
  const given = interview.answers.unit;
  // No antenna is likelier to be 2 mm across than 2 m.
  const likeliest = isPicture ? 'px' : norm(size) < 4 ? 'm' : 'mm';
  interview.ask({
    answer: 'unit',
    message: `the file states ${stated ? 'its' : 'no'} unit, and the metal measures ${formatSize(size)} in the file's numbers`,
    choices: isPicture ? FILE_UNITS : LENGTH_UNITS,
    taken: given ? [given] : stated ? [] : [likeliest],
    urgency: stated ? 'optional' : 'required',
  });
  if (!given) return stated ?? scaleOf(likeliest);
  const chosen = scaleOf(given);
  if (stated && Math.abs(metresOf(stated) / metresOf(chosen) - 1) > 1e-6) {
    const own = `${rounded(stated.factor, 4)} ${stated.unit}`;
    interview.notes.push(
      `Took the file's numbers as ${given}, although the file says that 1 stands for ${own}.`,
    );
  }
  return chosen;
}

/** @param size The sides of the metal's box, in the file's unit. */
export function chooseSetting(
  interview: Interview,
  size: Vec3,
  { stated, isPicture = false }: { stated?: Scale; isPicture?: boolean } = {},
): Setting {
  const chosen = chooseScale(interview, size, stated, isPicture);
  const at = (wavelengths: number): number =>
    rounded((wavelengths * SPEED_OF_LIGHT) / (norm(size) * metresOf(chosen)), 2);
  const given = interview.answers.band ?? {};
  const toHz = given.toHz ?? Math.max(at(MOST_WAVELENGTHS), 2 * (given.fromHz ?? 0));
  return { ...chosen, toHz, fromHz: given.fromHz ?? Math.min(at(LEAST_WAVELENGTHS), toHz / 2) };
}

export function documentOf(name: string, { parts, ports }: Metal, setting: Setting): DesignDocument {
  return parseDesign({
    version: DESIGN_VERSION,
    name: name.slice(0, 200),
    lengthUnit: setting.unit,
    parts: parts.map((part) => scaledPart(part, setting.factor)),
    ports,
    band: { from: formatFrequency(setting.fromHz, 15), to: formatFrequency(setting.toHz, 15) },
  });
}
