/** Lumped parts and sources, evaluated. */
import { phasor, type Complex } from '../math/complex.ts';
import type { Circuit } from './circuitry.ts';
import { CAPACITANCE, INDUCTANCE } from './dimensions.ts';
import { aboveZero, fieldError, notNegative } from './field-errors.ts';
import type { FieldReader } from './field-reader.ts';
import type { CircuitDocument, NetworkDocument } from './schema-circuits.ts';
import type { Expression } from './schema-parts.ts';

export function resolveSource(
  source: Pick<NetworkDocument, 'amplitude' | 'phase' | 'reference'>,
  field: string,
  read: FieldReader,
): { voltage: Complex; reference: Complex } {
  const re = read.ohms(source.reference.resistance, `${field}.reference.resistance`);
  if (re <= 0) {
    throw fieldError(`${field}.reference.resistance`, 'a reference impedance needs a resistance above zero');
  }
  return {
    voltage: phasor(
      read.number(source.amplitude, `${field}.amplitude`),
      read.angle(source.phase, `${field}.phase`),
    ),
    reference: { re, im: read.ohms(source.reference.reactance, `${field}.reference.reactance`) },
  };
}

export function resolveCircuit(circuit: CircuitDocument, field: string, read: FieldReader): Circuit {
  const ohms = (source: Expression, key: string): number =>
    notNegative(read.ohms(source, `${field}.${key}`), `${field}.${key}`);
  const farads = (source: Expression, key: string): number =>
    aboveZero(read.measure(source, `${field}.${key}`, CAPACITANCE), `${field}.${key}`);
  const henries = (source: Expression, key: string): number =>
    notNegative(read.measure(source, `${field}.${key}`, INDUCTANCE), `${field}.${key}`);
  const wire = { kind: 'series', resistance: null, inductance: null, capacitance: null } as const;

  if (circuit.kind === 'switch') {
    // Both states are evaluated, so that a fault does not wait for the switch to be thrown.
    const resistance = ohms(circuit.onResistance, 'onResistance');
    const capacitance = farads(circuit.offCapacitance, 'offCapacitance');
    return circuit.on ? { ...wire, resistance } : { ...wire, capacitance };
  }
  const resistance = circuit.resistance === undefined ? null : ohms(circuit.resistance, 'resistance');
  if (circuit.kind === 'impedance') {
    const im = read.ohms(circuit.reactance, `${field}.reactance`);
    return { kind: 'impedance', impedance: { re: resistance ?? 0, im } };
  }
  const capacitance = circuit.capacitance === undefined ? null : farads(circuit.capacitance, 'capacitance');
  if (circuit.kind === 'varactor') return { ...wire, resistance, capacitance };
  const inductance = circuit.inductance === undefined ? null : henries(circuit.inductance, 'inductance');
  if (resistance === null && inductance === null && capacitance === null) {
    throw fieldError(field, 'give a resistance, an inductance or a capacitance');
  }
  return { kind: circuit.kind, resistance, inductance, capacitance };
}
