/** The values of ports, loads, feed network, wave and metal that the design panel offers. */
import type { DesignDocument, Parameter } from '../../design/document.ts';
import type {
  CircuitDocument,
  NetworkDocument,
  NetworkElementDocument,
} from '../../design/schema-circuits.ts';
import type { Expression } from '../../design/schema-parts.ts';
import { observationOf } from '../../editing/commands/set-field.ts';

export interface Measure {
  /** As an expression writes it; empty where the document takes a plain number. */
  readonly unit: string;
  /** As the screen shows it, if that differs. */
  readonly symbol?: string;
  /** The travel of its slider, in `unit`. */
  readonly range?: Parameter['range'];
}

export interface CircuitField extends Measure {
  readonly path: string;
  readonly label: string;
  /** Empty for an optional field that is left out. */
  readonly source: Expression;
  /** Set for an optional field: what leaving it empty means. */
  readonly placeholder?: string;
}

export function travel(min: number, max: number, step: number): Pick<Measure, 'range'> {
  return { range: { min, max, step } };
}

const VOLTS: Measure = { unit: '', symbol: 'V', ...travel(0, 2, 0.05) };
export const TURN: Measure = { unit: 'deg', ...travel(-180, 180, 5) };
const OHMS: Measure = { unit: 'ohm' };
const RESISTANCE: Measure = { ...OHMS, ...travel(0, 200, 1) };
const REACTANCE: Measure = { ...OHMS, ...travel(-1000, 1000, 10) };
const CAPACITANCE: Measure = { unit: 'pF', ...travel(0.05, 10, 0.05) };
const INDUCTANCE: Measure = { unit: 'nH', ...travel(0, 100, 0.5) };

export type Entry = readonly [
  key: string,
  label: string,
  source: Expression | undefined,
  measure: Measure,
  placeholder?: string,
];

/** An entry with no source is left out, unless it has a placeholder. */
export function fieldsAt(owner: string, entries: readonly Entry[]): CircuitField[] {
  return entries.flatMap(([key, label, source, measure, placeholder]) =>
    source === undefined && !placeholder
      ? []
      : [{ path: `${owner}.${key}`, label, source: source ?? '', placeholder, ...measure }],
  );
}

type Source = Omit<NetworkDocument, 'elements'>;

export function sourceFields({ amplitude, phase }: Source, owner: string): CircuitField[] {
  return fieldsAt(owner, [
    ['amplitude', 'Amplitude', amplitude, VOLTS],
    ['phase', 'Phase', phase, TURN],
  ]);
}

export function referenceFields({ reference }: Source, owner: string): CircuitField[] {
  return fieldsAt(`${owner}.reference`, [
    ['resistance', 'Reference R', reference.resistance ?? 0, OHMS],
    ['reactance', 'Reference X', reference.reactance ?? 0, OHMS],
  ]);
}

export function lumpedFields(circuit: CircuitDocument, owner: string): CircuitField[] {
  const path = `${owner}.circuit`;
  if (circuit.kind === 'switch') {
    return fieldsAt(path, [
      ['onResistance', 'R when on', circuit.onResistance, RESISTANCE],
      ['offCapacitance', 'C when off', circuit.offCapacitance, CAPACITANCE],
    ]);
  }
  const resistance: Entry = ['resistance', 'Resistance', circuit.resistance ?? 0, RESISTANCE];
  if (circuit.kind === 'impedance') {
    return fieldsAt(path, [['reactance', 'Reactance', circuit.reactance ?? 0, REACTANCE], resistance]);
  }
  if (circuit.kind === 'varactor') {
    return fieldsAt(path, [['capacitance', 'Capacitance', circuit.capacitance, CAPACITANCE], resistance]);
  }
  return fieldsAt(path, [
    ['capacitance', 'Capacitance', circuit.capacitance, CAPACITANCE, 'none'],
    ['inductance', 'Inductance', circuit.inductance, INDUCTANCE, 'none'],
    ['resistance', 'Resistance', circuit.resistance, RESISTANCE, 'none'],
  ]);
}

export function elementFields(
  element: NetworkElementDocument,
  owner: string,
  lengthUnit: string,
): CircuitField[] {
  if (element.kind === 'lumped') return lumpedFields(element.circuit, owner);
  const impedance: Entry = ['impedance', 'Impedance', element.impedance, { ...OHMS, ...travel(10, 300, 1) }];
  if (element.kind === 'divider') return fieldsAt(owner, [impedance]);
  return fieldsAt(owner, [
    ['length', 'Length', element.length, { unit: lengthUnit }],
    ['delay', 'Delay', element.delay, { unit: 'ns' }],
    [
      'velocityFactor',
      'Velocity factor',
      element.length === undefined ? element.velocityFactor : (element.velocityFactor ?? 1),
      { unit: '', ...travel(0.1, 1, 0.01) },
    ],
    impedance,
  ]);
}

function polarAngle({ ground }: DesignDocument): Measure {
  return { unit: 'deg', ...travel(0, ground ? 90 : 180, 5) };
}

export function waveFields(document: DesignDocument): CircuitField[] {
  const wave = document.planeWave;
  return fieldsAt('planeWave', [
    ['theta', 'From θ', wave?.theta, polarAngle(document)],
    ['phi', 'From φ', wave?.phi, TURN],
    ['tilt', 'Tilt', wave?.tilt, { unit: 'deg', ...travel(-90, 90, 5) }],
    ['amplitude', 'Amplitude', wave?.amplitude, { unit: '', symbol: 'V/m' }],
  ]);
}

export function observationFields(document: DesignDocument): CircuitField[] {
  const { theta, phi } = observationOf(document);
  return fieldsAt('observation', [
    ['theta', 'Toward θ', theta, polarAngle(document)],
    ['phi', 'Toward φ', phi, TURN],
  ]);
}

export function metalFields({ conductivity: source }: DesignDocument): CircuitField[] {
  return source === undefined
    ? []
    : [{ path: 'conductivity', label: 'Conductivity', source, unit: '', symbol: 'S/m' }];
}

/** All of them. */
export function fieldsOf(document: DesignDocument): CircuitField[] {
  const { ports, loads, network, lengthUnit } = document;
  const terminal = (source: Source, owner: string): CircuitField[] => [
    ...sourceFields(source, owner),
    ...referenceFields(source, owner),
  ];
  return [
    ...ports.flatMap((port, i) => terminal(port, `ports[${i}]`)),
    ...loads.flatMap(({ circuit }, i) => lumpedFields(circuit, `loads[${i}]`)),
    ...(network ? terminal(network, 'network') : []),
    ...(network?.elements ?? []).flatMap((element, i) =>
      elementFields(element, `network.elements[${i}]`, lengthUnit),
    ),
    ...waveFields(document),
    ...observationFields(document),
    ...metalFields(document),
  ];
}
