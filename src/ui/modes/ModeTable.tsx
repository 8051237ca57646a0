import type { ReactElement } from 'react';
import { Table, unheaded, type Column } from '../controls/Table.tsx';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useRun } from '../run/run-store.ts';
import { useModes } from './mode-store.ts';
import { ModeRow } from './ModeRow.tsx';
import './modes.css';

function atCursor(heading: string, quantity: string, kind: string = ''): Column {
  return { heading, title: `${quantity} at the cursor`, className: `number at-cursor ${kind}` };
}

const CLASS_COLUMN = { heading: 'Class', title: 'Symmetry class: parity about each mirror plane' };
const RESONANCE_HEADING = (
  <div className="resonance">
    <span>Resonance</span>
    <span title="Modal quality factor">Q</span>
    <span title="Half-power bandwidth, where |λ| < 1">BW</span>
  </div>
);

export function ModeTable(): ReactElement {
  const result = useRun((run) => run.solution?.result);
  const modes = useModes((state) => state.modes);
  const isFed = useModes((state) => state.hasTotal);
  if (!result || modes.length === 0) return <AwaitingResult subject="The modes and their resonances" />;
  const columns = [
    'Mode',
    ...(result.symmetry.planes.length > 0 ? [CLASS_COLUMN] : []),
    atCursor('λ', 'Eigenvalue'),
    atCursor('Angle', 'Characteristic angle'),
    atCursor('Signif.', 'Modal significance', 'significance'),
    ...(isFed ? [atCursor('Power', 'Share of the radiated power')] : []),
    { heading: RESONANCE_HEADING },
    unheaded('Actions'),
  ];
  return (
    <div className="mode-table-frame">
      <Table className="mode-table dims" aria-label="Modes" data-fed={isFed} columns={columns}>
        {modes.map((mode) => (
          <ModeRow key={mode.id} mode={mode} result={result} />
        ))}
      </Table>
    </div>
  );
}
