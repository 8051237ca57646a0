/** Ports and loads. */
import type { ReactElement } from 'react';
import { nodesOf } from '../../../design/circuitry.ts';
import type { DesignDocument } from '../../../design/document.ts';
import type { CircuitDocument, PlaceDocument } from '../../../design/schema-circuits.ts';
import { HOST_KINDS, idsOf } from '../../../editing/document/items.ts';
import { placeOfKind } from '../../../editing/ports/first-place.ts';
import { Switch } from '../../controls/Switch.tsx';
import {
  fieldsAt,
  lumpedFields,
  referenceFields,
  sourceFields,
  travel,
} from '../../session/circuit-fields.ts';
import { chooseField, useDesign } from '../../session/design-store.ts';
import { OwnedFields, VectorField } from '../QuantityField.tsx';
import { orTell } from '../selection-commands.ts';
import { ChoiceField } from '../SettingFields.tsx';
import { choicesOf, coordinates, useLength, type ItemProps } from './SharedFields.tsx';

const PORT_STATES = { driven: 'Driven', shorted: 'Shorted', open: 'Open', terminated: 'Terminated' } as const;
const PLACES = {
  wire: 'In a wire',
  strip: 'Across a strip',
  bridge: 'Bridge',
  curve: 'Mesh curve',
} as const;
const CIRCUITS = {
  impedance: 'Fixed R + jX',
  series: 'Series RLC',
  parallel: 'Parallel RLC',
  switch: 'Switch',
  varactor: 'Varactor',
} as const;

/** Keeps whatever values the new kind has a use for. */
function circuitOfKind(old: CircuitDocument, kind: CircuitDocument['kind']): CircuitDocument {
  const resistance = old.kind === 'switch' ? old.onResistance : old.resistance;
  const capacitance =
    old.kind === 'switch' ? old.offCapacitance : old.kind === 'impedance' ? undefined : old.capacitance;
  const inductance = 'inductance' in old ? old.inductance : undefined;
  if (kind === 'impedance') return { kind, resistance };
  if (kind === 'switch')
    return { kind, on: true, onResistance: resistance || '1ohm', offCapacitance: capacitance ?? '0.1pF' };
  if (kind === 'varactor') return { kind, resistance, capacitance: capacitance ?? '1pF' };
  // A resistance of zero would short a parallel circuit.
  const ohms = Number.parseFloat(String(resistance)) === 0 ? undefined : resistance;
  return {
    kind,
    resistance: ohms,
    capacitance,
    inductance: inductance ?? (capacitance === undefined ? '10nH' : undefined),
  };
}

/** `path` is that of the load or network element that has the circuit. */
export function CircuitFields({ item: circuit, path, owner }: ItemProps<CircuitDocument>): ReactElement {
  return (
    <>
      <ChoiceField
        owner={owner}
        label="Circuit"
        options={CIRCUITS}
        value={circuit.kind}
        onChange={(kind) => chooseField(`${path}.circuit`, circuitOfKind(circuit, kind))}
      />
      {circuit.kind === 'switch' && (
        <Switch
          label="Switched on"
          fullLabel={`${owner} switched on`}
          isOn={circuit.on}
          onChange={(isOn) => chooseField(`${path}.circuit.on`, isOn)}
        />
      )}
      <OwnedFields owner={owner} fields={lumpedFields(circuit, path)} />
    </>
  );
}

function curvesOf(document: DesignDocument, id: string): Record<string, string> {
  const part = document.parts[idsOf(document, 'parts').indexOf(id)];
  return Object.fromEntries(((part?.kind === 'mesh' && part.curves) || []).map(({ name }) => [name, name]));
}

function PlaceFields({ item: at, path, owner }: ItemProps<PlaceDocument>): ReactElement {
  const document = useDesign((state) => state.document);
  const length = useLength();
  return (
    <>
      <ChoiceField
        owner={owner}
        label="Gap"
        options={PLACES}
        value={at.kind}
        onChange={(kind) => orTell(() => chooseField(path, placeOfKind(document, kind, at)))}
      />
      {at.kind !== 'bridge' && (
        <ChoiceField
          owner={owner}
          label="Part"
          options={choicesOf(document, 'parts', HOST_KINDS[at.kind])}
          value={at.part}
          onChange={(id) => chooseField(`${path}.part`, id)}
        />
      )}
      {at.kind === 'curve' && (
        <ChoiceField
          owner={owner}
          label="Curve"
          options={curvesOf(document, at.part)}
          value={at.curve}
          onChange={(name) => chooseField(`${path}.curve`, name)}
        />
      )}
      {at.kind === 'wire' && (
        <OwnedFields
          owner={owner}
          fields={fieldsAt(path, [
            ['along', 'Along, 0 to 1', at.along, { unit: '', ...travel(0, 1, 0.005) }],
            ['gap', 'Gap length', at.gap, length, 'automatic'],
          ])}
        />
      )}
      {'from' in at && (
        <>
          <VectorField owner={owner} label="From" fields={coordinates(`${path}.from`, at.from, length)} />
          <VectorField owner={owner} label="To" fields={coordinates(`${path}.to`, at.to, length)} />
        </>
      )}
      {at.kind === 'bridge' && (
        <OwnedFields owner={owner} fields={fieldsAt(path, [['width', 'Width', at.width, length]])} />
      )}
    </>
  );
}

/** Such a port has no state or source of its own. */
export function isFedByNetwork({ network }: DesignDocument, id: string): boolean {
  return (
    network !== undefined &&
    network.source !== 'ports' &&
    network.elements.some((element) => nodesOf(element).includes(id))
  );
}

export function PortProperties({
  item: port,
  path,
  owner,
}: ItemProps<DesignDocument['ports'][number]>): ReactElement {
  const isNetworked = useDesign(({ document }) => isFedByNetwork(document, port.id ?? path));
  const source = port.state === 'driven' && !isNetworked ? sourceFields(port, path) : [];
  return (
    <>
      {isNetworked ? (
        <p className="item-note muted">The feed network drives this port.</p>
      ) : (
        <ChoiceField
          owner={owner}
          label="State"
          options={PORT_STATES}
          value={port.state}
          onChange={(state) => chooseField(`${path}.state`, state)}
        />
      )}
      <OwnedFields owner={owner} fields={[...source, ...referenceFields(port, path)]} />
      <Switch
        label="Reverse polarity"
        fullLabel={`${owner} reverse polarity`}
        isOn={port.reversed}
        onChange={(isOn) => chooseField(`${path}.reversed`, isOn)}
      />
      <PlaceFields item={port.at} path={`${path}.at`} owner={owner} />
    </>
  );
}

export function LoadProperties({
  item: load,
  path,
  owner,
}: ItemProps<DesignDocument['loads'][number]>): ReactElement {
  return (
    <>
      <CircuitFields item={load.circuit} path={path} owner={owner} />
      <PlaceFields item={load.at} path={`${path}.at`} owner={owner} />
    </>
  );
}
