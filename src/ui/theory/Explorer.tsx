import { useEffect, useEffectEvent, useState, type CSSProperties, type ReactElement } from 'react';
import type { Vec2 } from '../../math/vec3.ts';
import { Equation } from '../controls/Equation.tsx';
import { Notice } from '../controls/Notice.tsx';
import { Controls } from './Controls.tsx';
import { PlotPanel } from './PlotPanel.tsx';
import type { ExplorerDefinition, Readouts, Settings } from './definition.ts';
import { findExplorer } from './registry.ts';
import { ScenePanel, type Turning } from './scene/ScenePanel.tsx';
import { completeSettings, type GivenSettings } from './settings.ts';
import { TablePanel } from './TablePanel.tsx';
import { useExplorer, type ExplorerState } from './use-explorer.ts';
import './explorer.css';

export type ExplorerPart = 'controls' | 'readings' | 'equations' | 'note';

export interface ExplorerProps {
  id: string;
  /** Any that are left out take their defaults. */
  settings?: GivenSettings;
  /** Gets every setting, not only the one that changed. */
  onChange: (settings: Settings) => void;
  /** Called at first, after each change, and again when the solver has answered. */
  onReadings?: (readings: Readouts) => void;
  hidden?: readonly ExplorerPart[];
  /** The keys of the controls on show. Without it, all are. */
  controls?: readonly string[];
  /** The controls are on show, but cannot be moved. */
  isLocked?: boolean;
}

function SolverNotice({ status }: Pick<ExplorerState, 'status'>): ReactElement {
  if (status.kind === 'failed') {
    return (
      <Notice title="The solver failed">
        <span role="alert">{status.message}</span>{' '}
        <button type="button" className="link" onClick={status.retry}>
          Try again
        </button>
      </Notice>
    );
  }
  const progress = status.kind === 'solving' ? status.progress : null;
  return (
    <Notice title="Solving…">
      <progress className="progress" aria-label="Solving" value={progress?.fraction ?? 0} />
    </Notice>
  );
}

function Panels({ panels, status, ...turning }: Omit<ExplorerState, 'view'> & Turning): ReactElement[] {
  return panels.map((panel, index) => {
    if (panel.kind === 'plot') return <PlotPanel key={index} plot={panel} />;
    if (panel.kind === 'table') return <TablePanel key={index} table={panel} />;
    return (
      <ScenePanel key={index} picture={panel} placeholder={<SolverNotice status={status} />} {...turning} />
    );
  });
}

function Known({
  explorer,
  settings: given,
  onChange,
  onReadings,
  hidden = [],
  controls: offered,
  isLocked = false,
}: ExplorerProps & { explorer: ExplorerDefinition }): ReactElement {
  const settings = completeSettings(explorer, given);
  const { view, panels, status } = useExplorer(explorer, settings);
  const [draggedEye, setDraggedEye] = useState<Vec2 | null>(null);
  const report = useEffectEvent((readings: Readouts) => onReadings?.(readings));
  useEffect(() => report(view.readings), [view]);

  const change = (changes: Settings): void =>
    onChange(completeSettings(explorer, { ...settings, ...changes }));
  const onTurn = ([azimuth, elevation]: Vec2, isDragging: boolean): void => {
    setDraggedEye(isDragging ? [azimuth, elevation] : null);
    if (!isDragging) change({ azimuth, elevation });
  };
  const controls = explorer.controls.filter(({ key }) => offered?.includes(key) ?? true);
  const layout = { '--areas': explorer.layout.map((row) => `"${row}"`).join(' ') } as CSSProperties;
  return (
    <section className="explorer" aria-label={explorer.title} aria-busy={status.kind === 'solving'}>
      {!hidden.includes('controls') && controls.length > 0 && (
        <Controls
          controls={controls}
          isLocked={isLocked}
          settings={settings}
          onChange={(key, value) => change({ [key]: value })}
        />
      )}
      <div className="explorer-panels" style={layout}>
        <Panels
          panels={panels}
          status={status}
          eye={draggedEye ?? [Number(settings.azimuth), Number(settings.elevation)]}
          onTurn={onTurn}
        />
      </div>
      {!hidden.includes('readings') && (
        <dl className="explorer-readings">
          {Object.entries(view.readings).map(([key, { label, value, text }]) => (
            <div key={key}>
              <dt>{label}</dt>
              <dd data-reading={key} data-value={value ?? undefined}>
                {text}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {!hidden.includes('equations') && (
        <div className="explorer-equations">
          {view.equations.map((tex, index) => (
            <Equation key={index} tex={tex} />
          ))}
        </div>
      )}
      {!hidden.includes('note') && <p className="explorer-note">{view.note}</p>}
    </section>
  );
}

/** One explorer, which fills the box it is put in. The caller keeps the settings. */
export function Explorer(props: ExplorerProps): ReactElement {
  const explorer = findExplorer(props.id);
  if (explorer) return <Known key={props.id} explorer={explorer} {...props} />;
  return (
    <div className="explorer">
      <Notice title={`There is no closed form called “${props.id}”`}>
        Choose one from the list of closed forms.
      </Notice>
    </div>
  );
}
