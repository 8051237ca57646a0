import { useMemo, type ReactElement } from 'react';
import { evaluateParameters } from '../../design/parameters.ts';
import type { MeshQuality } from '../../design/resolved.ts';
import { formatFrequency } from '../../design/units.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { withUnitsAttached } from '../format.ts';
import { MeshCheckDialog } from '../run/MeshCheckDialog.tsx';
import { chooseField, useDesign } from './design-store.ts';
import { fieldsOf, linkCounts } from './circuit-fields.ts';
import { LoadItem, NetworkItems, PortItem } from './CircuitItems.tsx';
import { DesignField } from './DesignField.tsx';
import { PartTree } from './PartTree.tsx';
import { ParameterField } from './QuantityField.tsx';
import { Section } from './Section.tsx';
import { Metal, Observation, PlaneWave } from './Surroundings.tsx';
import './design.css';

const QUALITIES: Readonly<Record<MeshQuality, string>> = { draft: 'Draft', normal: 'Normal', fine: 'Fine' };

function BandEdge({ edge, label }: { edge: 'from' | 'to'; label: string }): ReactElement {
  const text = useDesign(({ document }) => String(document.band[edge]));
  const frequencyHz = useDesign(({ design }) => design.band?.[`${edge}Hz`] ?? 0);
  const amount = formatFrequency(frequencyHz, 6);
  const isPlain = text.replaceAll(' ', '') === amount.replaceAll(' ', '');
  return (
    <DesignField
      field={`band.${edge}`}
      label={label}
      text={isPlain ? amount : text}
      suffix={isPlain ? undefined : `= ${formatFrequency(frequencyHz)}`}
    />
  );
}

function Parameters(): ReactElement | null {
  const document = useDesign((state) => state.document);
  // One that stands for a single value of a port, load or wave is edited there.
  const parameters = useMemo(() => {
    const links = linkCounts(fieldsOf(document));
    return evaluateParameters(document).filter(({ name }) => links.get(name) !== 1);
  }, [document]);
  if (parameters.length === 0) return null;
  return (
    <Section title="Parameters">
      {parameters.map((parameter) => (
        <ParameterField key={parameter.name} parameter={parameter} />
      ))}
    </Section>
  );
}

export function DesignPanel(): ReactElement {
  const document = useDesign((state) => state.document);
  const example = useDesign((state) => state.example);
  const circuitry = useDesign((state) => state.design.circuitry);
  return (
    <section key={example?.id} className="panel design-panel scrolls" aria-label="Design">
      <Section title="About this example">
        <p className="muted summary">{withUnitsAttached(document.description ?? '')}</p>
      </Section>
      <Section title="Parts">
        <PartTree />
      </Section>
      {circuitry && circuitry.ports.length > 0 && (
        <Section title="Ports">
          {circuitry.ports.map((port, index) => (
            <PortItem key={port.id} circuitry={circuitry} index={index} />
          ))}
        </Section>
      )}
      {circuitry && circuitry.loads.length > 0 && (
        <Section title="Loads">
          {circuitry.loads.map((load, index) => (
            <LoadItem key={load.id} load={load} index={index} />
          ))}
        </Section>
      )}
      {document.network && (
        <Section title="Feed network">
          <NetworkItems network={document.network} />
        </Section>
      )}
      <Parameters />
      <Section title="Wave and loss">
        <PlaneWave />
        <Metal />
        <Observation />
      </Section>
      <Section title="Band">
        <BandEdge edge="from" label="From" />
        <BandEdge edge="to" label="To" />
        <DesignField field="band.points" label="Points" text={String(document.band.points)} />
        <DesignField field="modes" label="Modes" text={String(document.modes)} suffix="per point" />
      </Section>
      <Section title="Mesh">
        <Segmented
          label="Mesh quality"
          options={QUALITIES}
          value={document.mesh.quality}
          onChange={(quality) => chooseField('mesh.quality', quality)}
        />
        <MeshCheckDialog />
      </Section>
    </section>
  );
}
