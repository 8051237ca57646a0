import type { ReactElement } from 'react';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useRun } from '../run/run-store.ts';
import { useModes } from './mode-store.ts';
import { ModeRow } from './ModeRow.tsx';
import './modes.css';

const CURSOR_COLUMNS = [
  { heading: 'λ', meaning: 'Eigenvalue at the cursor', kind: '' },
  { heading: 'Angle', meaning: 'Characteristic angle at the cursor', kind: '' },
  { heading: 'Signif.', meaning: 'Modal significance at the cursor', kind: 'significance' },
];
const POWER_COLUMN = { heading: 'Power', meaning: 'Share of the radiated power at the cursor', kind: '' };

export function ModeTable(): ReactElement {
  const result = useRun((run) => run.solution?.result);
  const modes = useModes((state) => state.modes);
  const isFed = useModes((state) => state.hasTotal);
  if (!result || modes.length === 0) return <AwaitingResult subject="The modes and their resonances" />;
  return (
    <div className="mode-table-frame">
      <table className="table mode-table dims" aria-label="Modes" data-fed={isFed}>
        <thead>
          <tr>
            <th scope="col">Mode</th>
            {result.symmetry.planes.length > 0 && (
              <th scope="col" title="Symmetry class: parity about each mirror plane">
                Class
              </th>
            )}
            {[...CURSOR_COLUMNS, ...(isFed ? [POWER_COLUMN] : [])].map(({ heading, meaning, kind }) => (
              <th key={heading} scope="col" className={`number at-cursor ${kind}`} title={meaning}>
                {heading}
              </th>
            ))}
            <th scope="col">
              <div className="resonance">
                <span>Resonance</span>
                <span title="Modal quality factor">Q</span>
                <span title="Half-power bandwidth, where |λ| < 1">BW</span>
              </div>
            </th>
            <th scope="col">
              <span className="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {modes.map((mode) => (
            <ModeRow key={mode.id} mode={mode} result={result} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
