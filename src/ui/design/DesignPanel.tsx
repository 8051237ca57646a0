import { useEffect, useRef, type ReactElement } from 'react';
import { useDesign } from '../session/design-store.ts';
import { onDesign } from '../session/session.ts';
import { BandFields } from './BandFields.tsx';
import { AboutExample, DocumentFields } from './DocumentFields.tsx';
import { inspectDesigns } from './inspection-session.ts';
import { MeshFields } from './MeshFields.tsx';
import { Parameters } from './Parameters.tsx';
import { ProblemList } from './ProblemList.tsx';
import { Properties } from './properties/Properties.tsx';
import { Section } from './Section.tsx';
import { listenForSelectionKeys } from './selection-keys.ts';
import { useSelection } from './selection-store.ts';
import { Metal, Observation, PlaneWave } from './Surroundings.tsx';
import { DesignTree } from './tree/DesignTree.tsx';
import { TreeToolbar } from './tree/TreeToolbar.tsx';
import './design.css';

export function DesignPanel(): ReactElement {
  const exampleId = useDesign((state) => state.example?.id);
  const isEmpty = useDesign(
    ({ document: { parts, ports, loads, ground, network, mesh } }) =>
      parts.length + ports.length + loads.length === 0 && !ground && !network && !mesh.refine?.length,
  );
  useEffect(() => listenForSelectionKeys(), []);
  useEffect(() => inspectDesigns(), []);
  const panel = useRef<HTMLElement>(null);
  const selected = useSelection(({ paths }) => paths.at(-1));
  useEffect(() => onDesign('opened', () => panel.current?.scrollTo({ top: 0 })), []);
  // The fields of what was picked on the drawing, or made further down, are at the top.
  useEffect(() => {
    if (selected && !document.activeElement?.closest('.design-section.items'))
      panel.current?.scrollTo({ top: 0 });
  }, [selected]);
  return (
    <section ref={panel} key={exampleId} className="panel design-panel scrolls" aria-label="Design">
      <div className="design-section items">
        <TreeToolbar />
        {isEmpty ? (
          <p className="item-note muted">
            There is no metal yet. Draw a shape, or add one from the menu and type its size.
          </p>
        ) : (
          <DesignTree />
        )}
        <ProblemList />
        <Properties />
      </div>
      <Parameters />
      <AboutExample />
      <Section title="Band">
        <BandFields />
      </Section>
      <Section title="Mesh">
        <MeshFields />
      </Section>
      <Section title="Wave and loss">
        <PlaneWave />
        <Metal />
        <Observation />
      </Section>
      <Section title="Units and notes">
        <DocumentFields />
      </Section>
    </section>
  );
}
