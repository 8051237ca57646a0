/** Ports, loads and the parts of the feed network in the design panel. */
import { Cable, CircleDot, Component, Split, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { nodesOf, type Circuitry, type Load, type Place, type Port } from '../../design/circuitry.ts';
import type { DesignDocument } from '../../design/document.ts';
import type {
  CircuitDocument,
  NetworkDocument,
  NetworkElementDocument,
} from '../../design/schema-circuits.ts';
import { Select } from '../controls/Select.tsx';
import { Switch } from '../controls/Switch.tsx';
import {
  elementFields,
  lumpedFields,
  referenceFields,
  sourceFields,
  type CircuitField,
} from './circuit-fields.ts';
import { chooseField, useDesign } from './design-store.ts';
import { amountOf, fieldValue } from './field-values.ts';
import { Item } from './Item.tsx';
import { OwnedFields } from './QuantityField.tsx';

const PORT_STATES: Readonly<Record<Port['state'], string>> = {
  driven: 'Driven',
  shorted: 'Shorted',
  open: 'Open',
  terminated: 'Terminated',
};

const CIRCUIT_NAMES: Readonly<Record<CircuitDocument['kind'], string>> = {
  impedance: 'Fixed impedance',
  series: 'Series circuit',
  parallel: 'Parallel circuit',
  switch: 'Switch',
  varactor: 'Varactor',
};

const ELEMENTS: Readonly<Record<NetworkElementDocument['kind'], { icon: LucideIcon; name: string }>> = {
  line: { icon: Cable, name: 'Line' },
  divider: { icon: Split, name: 'Divider' },
  lumped: { icon: Component, name: 'Part' },
};

function placeText(at: Place): string {
  if (at.kind === 'wire') return `${Number((100 * at.along).toFixed(1))} % along ${at.part}`;
  if (at.kind === 'strip') return `across ${at.part}`;
  return at.kind === 'curve' ? `on the curve ${at.curve}` : 'in a bridging strip';
}

function amounts(document: DesignDocument, fields: readonly CircuitField[], separator: string): string {
  return fields.map((field) => amountOf(fieldValue(document, field))).join(separator);
}

export function PortItem({ circuitry, index }: { circuitry: Circuitry; index: number }): ReactElement {
  const document = useDesign((state) => state.document);
  const { id, name, field: path, at, state, reversed } = circuitry.ports[index];
  const isNetworked = circuitry.network?.elements.some((element) => nodesOf(element).includes(id)) ?? false;
  const source = state === 'driven' && !isNetworked ? sourceFields(document.ports[index], path) : [];
  const fields = [...source, ...referenceFields(document.ports[index], path)];
  const idle = isNetworked ? 'fed by the network' : state;
  const drivenPorts = circuitry.ports.filter((port) => port.state === 'driven');
  return (
    <Item
      icon={CircleDot}
      name={name}
      detail={source.length > 0 ? amounts(document, source, ' ∠ ') : idle}
      path={path}
      fields={fields}
      // A source's amplitude and phase matter only beside another's.
      startsOpen={!isNetworked && drivenPorts.length > 1 && index === circuitry.ports.length - 1}
    >
      {!isNetworked && (
        <div className="field">
          <span aria-hidden>State</span>
          <Select
            label={`${name} state`}
            options={PORT_STATES}
            value={state}
            onChange={(next) => chooseField(`${path}.state`, next)}
          />
        </div>
      )}
      <OwnedFields owner={name} fields={fields} />
      <Switch
        label="Reverse polarity"
        fullLabel={`${name} reverse polarity`}
        isOn={reversed}
        onChange={(isOn) => chooseField(`${path}.reversed`, isOn)}
      />
      <p className="item-note muted">Gap {placeText(at)}</p>
    </Item>
  );
}

function SwitchState({
  circuit,
  owner,
  path,
}: {
  circuit: CircuitDocument;
  owner: string;
  path: string;
}): ReactElement | null {
  if (circuit.kind !== 'switch') return null;
  return (
    <Switch
      label="Switched on"
      fullLabel={`${owner} switched on`}
      isOn={circuit.on}
      onChange={(isOn) => chooseField(`${path}.circuit.on`, isOn)}
    />
  );
}

export function LoadItem({
  load: { name, field: path, at },
  index,
}: {
  load: Load;
  index: number;
}): ReactElement {
  const document = useDesign((state) => state.document);
  const { circuit } = document.loads[index];
  const fields = lumpedFields(circuit, path);
  const main = `${circuit.kind === 'impedance' ? 'X = ' : ''}${amounts(document, fields.slice(0, 1), '')}`;
  return (
    <Item
      icon={Component}
      name={name}
      detail={circuit.kind === 'switch' ? (circuit.on ? 'on' : 'off') : main}
      path={path}
      fields={fields}
      startsOpen={index === 0}
    >
      <SwitchState circuit={circuit} owner={name} path={path} />
      <OwnedFields owner={name} fields={fields} />
      <p className="item-note muted">
        {CIRCUIT_NAMES[circuit.kind]}, {placeText(at)}
      </p>
    </Item>
  );
}

function ElementItem({ element, index }: { element: NetworkElementDocument; index: number }): ReactElement {
  const lengthUnit = useDesign((state) => state.document.lengthUnit);
  const path = `network.elements[${index}]`;
  const fields = elementFields(element, path, lengthUnit);
  const { icon, name: kind } = ELEMENTS[element.kind];
  const name = `${kind} ${index + 1}`;
  const detail = `${element.from} → ${[element.to].flat().join(', ')}`;
  return (
    <Item icon={icon} name={name} detail={detail} path={path} fields={fields} startsOpen={index === 0}>
      {element.kind === 'lumped' && <SwitchState circuit={element.circuit} owner={name} path={path} />}
      <OwnedFields owner={name} fields={fields} />
    </Item>
  );
}

export function NetworkItems({ network }: { network: NetworkDocument }): ReactElement {
  const document = useDesign((state) => state.document);
  const source = sourceFields(network, 'network');
  const fields = [...source, ...referenceFields(network, 'network')];
  return (
    <>
      <Item
        icon={CircleDot}
        name="Input"
        detail={amounts(document, source, ' ∠ ')}
        path="network.reference"
        fields={fields}
      >
        <OwnedFields owner="Input" fields={fields} />
      </Item>
      {network.elements.map((element, index) => (
        <ElementItem key={index} element={element} index={index} />
      ))}
    </>
  );
}
