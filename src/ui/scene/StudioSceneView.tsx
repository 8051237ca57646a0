import { useMemo, type ReactElement } from 'react';
import { evaluateParameters } from '../../design/parameters.ts';
import type { StudioScene } from '../../design/scene.ts';
import { TablePanel } from '../app/TablePanel.tsx';
import { CursorBar } from '../cursor/CursorBar.tsx';
import { useDesign } from '../design/design-store.ts';
import { ParameterField } from '../design/QuantityField.tsx';
import { ModeStrip } from '../modes/ModeStrip.tsx';
import { PlotPanel } from '../plots/PlotPanel.tsx';
import { FailureBanner } from '../run/FailureBanner.tsx';
import { ViewportPanel } from '../viewport/ViewportPanel.tsx';
import './scene.css';

function Sliders({ names }: { names: readonly string[] }): ReactElement {
  const document = useDesign((state) => (state.problem ? null : state.document));
  const parameters = useMemo(() => (document ? evaluateParameters(document) : []), [document]);
  return (
    <section className="scene-sliders" aria-label="Parameters">
      {parameters
        .filter(({ name }) => names.includes(name))
        .map((parameter) => (
          <ParameterField key={parameter.name} parameter={parameter} />
        ))}
    </section>
  );
}

/** The chosen panels of the live studio, filling their box. */
export function StudioSceneView({ panels, sliders }: Pick<StudioScene, 'panels' | 'sliders'>): ReactElement {
  return (
    <div className="scene-view">
      <FailureBanner />
      <div className="scene-tiles">
        {panels.includes('body') && <ViewportPanel />}
        {(panels.includes('plots') || panels.includes('table')) && (
          <div className="scene-column">
            {panels.includes('plots') && <PlotPanel />}
            {panels.includes('table') && <TablePanel />}
          </div>
        )}
      </div>
      {sliders.length > 0 && <Sliders names={sliders} />}
      {panels.includes('modes') && <ModeStrip />}
      {panels.includes('cursor') && <CursorBar />}
    </div>
  );
}
