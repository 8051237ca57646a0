import type { ReactElement } from 'react';
import { GROUND_NODE, INPUT_NODE, nodesOf } from '../../../design/circuitry.ts';
import { SPEED_OF_LIGHT } from '../../../design/constants.ts';
import type { DesignDocument } from '../../../design/document.ts';
import type { NetworkDocument, NetworkElementDocument } from '../../../design/schema-circuits.ts';
import { METRES_PER_UNIT } from '../../../design/units.ts';
import { freshJunction, OPEN_NODE } from '../../../editing/ports/network.ts';
import { rounded } from '../../../math/format.ts';
import { Switch } from '../../controls/Switch.tsx';
import { elementFields, referenceFields, sourceFields } from '../../session/circuit-fields.ts';
import { chooseField, useDesign } from '../../session/design-store.ts';
import { valueIn } from '../../session/field-values.ts';
import { OwnedFields } from '../QuantityField.tsx';
import { orTell } from '../selection-commands.ts';
import { ChoiceField } from '../SettingFields.tsx';
import { choicesOf, RowButtons, type ItemProps } from './SharedFields.tsx';
import { CircuitFields } from './SiteProperties.tsx';

type Line = Extract<NetworkElementDocument, { kind: 'line' }>;

const SOURCES = { input: 'At its input', ports: 'At the ports' } as const;
const EXTENTS = { length: 'Length', delay: 'Delay' } as const;

export function NetworkProperties({ item: network, path, owner }: ItemProps<NetworkDocument>): ReactElement {
  const { source = 'input' } = network;
  return (
    <>
      <ChoiceField
        owner={owner}
        label="Driven"
        options={SOURCES}
        value={source}
        onChange={(next) => chooseField(`${path}.source`, next === 'ports' ? next : undefined)}
      />
      {source === 'input' && (
        <OwnedFields
          owner="Input"
          fields={[...sourceFields(network, path), ...referenceFields(network, path)]}
        />
      )}
    </>
  );
}

function nodeChoices(document: DesignDocument): Record<string, string> {
  const used = document.network?.elements.flatMap(nodesOf) ?? [];
  return {
    ...(document.network?.source !== 'ports' && { [INPUT_NODE]: '' }),
    ...Object.fromEntries(used.map((node) => [node, node])),
    ...choicesOf(document, 'ports'),
    ...(document.network?.source !== 'ports' && { [INPUT_NODE]: 'Input' }),
    [GROUND_NODE]: 'Ground',
    [OPEN_NODE]: 'Open end',
    [freshJunction(document)]: 'A new junction',
  };
}

/** The same line, given the other way. */
function lineBy(extent: keyof typeof EXTENTS, line: Line, document: DesignDocument): Line {
  const { length, velocityFactor = 1, delay, ...rest } = line;
  const unitsPerNanosecond = (1e-9 * SPEED_OF_LIGHT) / METRES_PER_UNIT[document.lengthUnit];
  const typed = (value: number): number => rounded(value, 7) || 0;
  if (extent === 'length')
    return { ...rest, length: typed(valueIn(document, delay ?? 0, 'ns') * unitsPerNanosecond) };
  const inAir = valueIn(document, length ?? 0, document.lengthUnit) / valueIn(document, velocityFactor, '');
  return { ...rest, delay: `${typed(inAir / unitsPerNanosecond)}ns` };
}

export function ElementProperties({
  item: element,
  path,
  owner,
}: ItemProps<NetworkElementDocument>): ReactElement {
  const document = useDesign((state) => state.document);
  const node = (label: string, key: string, value: string): ReactElement => (
    <ChoiceField
      owner={owner}
      label={label}
      options={nodeChoices(document)}
      value={value}
      onChange={(next) => chooseField(`${path}.${key}`, next)}
    />
  );
  const setOutputs = (to: readonly string[]): void => orTell(() => chooseField(`${path}.to`, to));
  return (
    <>
      {node('From', 'from', element.from)}
      {element.kind === 'divider'
        ? element.to.map((output, i, all) => (
            <div key={i} className="field-row">
              {node(`To ${i + 1}`, `to[${i}]`, output)}
              <RowButtons
                name={`output ${i + 1}`}
                onAdd={() => setOutputs(all.toSpliced(i + 1, 0, OPEN_NODE))}
                onRemove={all.length > 2 ? () => setOutputs(all.toSpliced(i, 1)) : undefined}
              />
            </div>
          ))
        : node('To', 'to', element.to)}
      {element.kind === 'line' && (
        <ChoiceField
          owner={owner}
          label="Given by"
          options={EXTENTS}
          value={element.length === undefined ? 'delay' : 'length'}
          onChange={(extent) => chooseField(path, lineBy(extent, element, document))}
        />
      )}
      {element.kind === 'lumped' ? (
        <CircuitFields item={element.circuit} path={path} owner={owner} />
      ) : (
        <OwnedFields owner={owner} fields={elementFields(element, path, document.lengthUnit)} />
      )}
      {element.kind === 'line' && (
        <Switch
          label="Crossed"
          fullLabel={`${owner} crossed`}
          isOn={element.crossed ?? false}
          onChange={(isOn) => chooseField(`${path}.crossed`, isOn || undefined)}
        />
      )}
    </>
  );
}
