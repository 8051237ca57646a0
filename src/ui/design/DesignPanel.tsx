import { Undo2 } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { evaluateParameters } from '../../design/parameters.ts';
import type { MeshQuality } from '../../design/resolved.ts';
import { formatFrequency } from '../../design/units.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { MeshCheckDialog } from '../run/MeshCheckDialog.tsx';
import { restoreExample, setMeshQuality, useDesign } from './design-store.ts';
import { DesignField } from './DesignField.tsx';
import { ParameterField } from './ParameterField.tsx';
import { PartTree } from './PartTree.tsx';
import './design.css';

const QUALITIES: Readonly<Record<MeshQuality, string>> = { draft: 'Draft', normal: 'Normal', fine: 'Fine' };

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <details className="design-section" open>
      <summary>
        <h2>{title}</h2>
      </summary>
      <div className="design-fields">{children}</div>
    </details>
  );
}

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

export function DesignPanel(): ReactElement {
  const document = useDesign((state) => state.document);
  const example = useDesign((state) => state.example);
  const parameters = useMemo(() => evaluateParameters(document), [document]);
  return (
    <section className="panel design-panel scrolls" aria-label="Design">
      <Section title="Parts">
        <PartTree />
      </Section>
      <Section title="Parameters">
        {parameters.map((parameter) => (
          <ParameterField key={`${example.id} ${parameter.name}`} {...parameter} />
        ))}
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
          onChange={setMeshQuality}
        />
        <MeshCheckDialog />
      </Section>
      <Section title="About this example">
        <p className="muted">{example.summary}</p>
        {document !== example.document && (
          <button type="button" className="button" onClick={restoreExample}>
            <Undo2 aria-hidden /> Restore the example
          </button>
        )}
      </Section>
    </section>
  );
}
