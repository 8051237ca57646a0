/** The far field of one current, over the whole sphere or along cuts. */
import { FREE_SPACE_IMPEDANCE } from '../design/constants.ts';
import { InputError } from '../design/errors.ts';
import { formatFrequency } from '../design/units.ts';
import type { Column, Table } from '../formats/csv/writer.ts';
import type { VtkSurface } from '../formats/vtk/writer.ts';
import { toRadians } from '../math/angles.ts';
import { scale as scaleComplex } from '../math/complex.ts';
import { gridTriangles } from '../math/lattice.ts';
import { norm, scale, vertexAt } from '../math/vec3.ts';
import type { Cut, FarField, Phasors, Probe, ProbeRequest } from '../solver/driven-results.ts';
import { farFieldAt } from '../solver/polarisation.ts';
import { axialRatioColumn, DECIBEL_NOTE, levelColumns, partColumns } from './columns.ts';
import { DIRECTIONS, heading, MODES } from './conventions.ts';
import { singleDigits, type ExportSource } from './source.ts';

/** Whose field: a mode's, the total current's, or that of a sum of modes. */
export interface Radiator {
  readonly name: string;
  readonly source: ProbeRequest['source'];
}

/** The drawn surface shrinks to its centre this far below the peak. */
const SURFACE_DEPTH_DB = 30;
/** VTK has no way to write infinity or a gap as text. */
const LINEAR_AXIAL_RATIO_DB = 100;

async function probeOf(
  source: ExportSource,
  frequencyHz: number,
  radiator: Radiator,
  cuts: readonly Cut[] = [],
): Promise<{ probe: Probe; notes: string[] }> {
  const probe = await source.probe({ frequencyHz, source: radiator.source, cuts, nearField: null });
  if (!probe || probe.radiatedW <= 0) {
    throw new InputError(
      `At ${formatFrequency(frequencyHz)}, ${radiator.name} radiates too little to have a pattern. Choose another mode or frequency.`,
    );
  }
  const notes = [
    ...heading(`far field of ${radiator.name} at ${frequencyHz} Hz`, source),
    ...(radiator.source.kind === 'mode' ? MODES : []),
    DIRECTIONS,
    `rE is r E exp(jkr), with its phase taken at the origin. The power radiated is ${singleDigits(probe.radiatedW)} W.`,
    ...(source.mesh.groundZ === undefined ? [] : ['There is no field below the ground.']),
    DECIBEL_NOTE,
  ];
  return { probe, notes };
}

function fieldsOf(phasors: Phasors): FarField[] {
  return Array.from({ length: phasors.re.length / 2 }, (_, direction) => farFieldAt(phasors, direction));
}

function fieldColumns(probe: Probe, fields: readonly FarField[]): Column[] {
  const measures = [
    ['Directivity', 'dBi', 1],
    ['Gain', 'dBi', probe.toGain],
    ['Realised gain', 'dBi', probe.toRealisedGain],
    ['Cross-section', 'dBsm', probe.toCrossSection],
  ] as const;
  // D = 4π·|rE|²/(2η·P)
  const toVolts = Math.sqrt((FREE_SPACE_IMPEDANCE * probe.radiatedW) / (2 * Math.PI));
  return [
    ...measures.flatMap(([name, unit, factor]) =>
      factor ? levelColumns(name, unit, fields, () => factor) : [],
    ),
    axialRatioColumn(fields),
    ...['theta', 'phi'].flatMap((part, index) =>
      partColumns(
        `Re rE ${part} (V)`,
        `Im rE ${part} (V)`,
        fields.map((field) => scaleComplex(field[index], toVolts)),
      ),
    ),
  ].map(({ name, values }) => ({ name, values: values.map((value) => value && singleDigits(value)) }));
}

function gridAngles({ thetaCount, phiCount }: Probe['pattern']): (readonly [theta: number, phi: number])[] {
  return Array.from({ length: thetaCount * phiCount }, (_, direction) => [
    (180 * Math.floor(direction / phiCount)) / (thetaCount - 1),
    (360 * (direction % phiCount)) / (phiCount - 1),
  ]);
}

function angleColumns(angles: readonly (readonly [theta: number, phi: number])[]): Column[] {
  return ['Theta (deg)', 'Phi (deg)'].map((name, index) => ({
    name,
    values: angles.map((pair) => pair[index]),
  }));
}

export async function patternTable(
  source: ExportSource,
  frequencyHz: number,
  radiator: Radiator,
): Promise<Table> {
  const { probe, notes } = await probeOf(source, frequencyHz, radiator);
  return {
    notes,
    columns: [...angleColumns(gridAngles(probe.pattern)), ...fieldColumns(probe, fieldsOf(probe.pattern))],
  };
}

/** One row for each degree round the elevation cut through `phiDeg`, and round the azimuth cut at `thetaDeg`. */
export async function cutTable(
  source: ExportSource,
  frequencyHz: number,
  radiator: Radiator,
  { phiDeg, thetaDeg }: { readonly phiDeg: number; readonly thetaDeg: number },
): Promise<Table> {
  const { probe, notes } = await probeOf(source, frequencyHz, radiator, [
    { kind: 'elevation', phiDeg },
    { kind: 'azimuth', thetaDeg },
  ]);
  const cuts = probe.cuts.map(fieldsOf);
  return {
    notes: [
      ...notes,
      `Elevation: up to 180 deg the angle is theta at phi = ${phiDeg} deg. Beyond, theta = 360 deg - angle in the opposite half-plane.`,
      `Azimuth: the angle is phi at theta = ${thetaDeg} deg.`,
    ],
    columns: [
      { name: 'Angle (deg)', values: [...cuts[0].keys()] },
      ...['Elevation', 'Azimuth'].flatMap((cut, index) =>
        fieldColumns(probe, cuts[index]).map(({ name, values }) => ({ name: `${cut}: ${name}`, values })),
      ),
    ],
  };
}

/** About the origin, and larger than the body, so that the two can be shown together. */
export async function patternSurface(
  source: ExportSource,
  frequencyHz: number,
  radiator: Radiator,
): Promise<VtkSurface> {
  const { probe, notes } = await probeOf(source, frequencyHz, radiator);
  const angles = gridAngles(probe.pattern);
  const columns = fieldColumns(probe, fieldsOf(probe.pattern));
  const levels = columns[0].values.map((level) => level ?? -Infinity);
  const floor = Math.max(...levels) - SURFACE_DEPTH_DB;
  const { vertices, triangles } = source.mesh;
  const reach = 2 * triangles.reduce((far, vertex) => Math.max(far, norm(vertexAt(vertices, vertex))), 0);
  const points = angles.flatMap((pair, direction) => {
    const [theta, phi] = pair.map((angle) => toRadians(angle));
    const radius = (reach * Math.max(0, levels[direction] - floor)) / SURFACE_DEPTH_DB;
    return scale([Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)], radius);
  });
  return {
    notes: [
      ...notes,
      `The radius is linear in dB: zero at ${SURFACE_DEPTH_DB} dB below the peak directivity, and ${singleDigits(reach)} m at the peak.`,
      `An infinite or undefined axial ratio is written as ${LINEAR_AXIAL_RATIO_DB} dB.`,
    ],
    facts: [['Frequency (Hz)', frequencyHz]],
    vertices: points.map(singleDigits),
    triangles: [...gridTriangles(probe.pattern.thetaCount, probe.pattern.phiCount)],
    onVertices: [...columns, ...angleColumns(angles)].map(({ name, values }) => ({
      name,
      components: 1,
      values: values.map((value) => (value === null || value === Infinity ? LINEAR_AXIAL_RATIO_DB : value)),
    })),
  };
}
