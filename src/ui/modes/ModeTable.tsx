import { useRef, type ReactElement, type ReactNode } from 'react';
import { Table, unheaded, type Column } from '../controls/Table.tsx';
import { useGivingWay } from '../controls/use-giving-way.ts';
import { AwaitingResult } from '../run/AwaitingResult.tsx';
import { useRun } from '../run/run-store.ts';
import { useModes } from './mode-store.ts';
import { ModeRow } from './ModeRow.tsx';
import { useListIsLate } from './use-list-is-late.ts';
import './modes.css';

function atCursor(heading: string, quantity: string, kind: string = ''): Column {
  return { heading, title: `${quantity} at the cursor`, className: `number at-cursor ${kind}` };
}

const CLASS_COLUMN = {
  heading: 'Class',
  title: 'Symmetry class: parity about each mirror plane',
  className: 'symmetry',
};
const RESONANCE_HEADING = (
  <div className="resonance">
    <span>Resonance</span>
    <span title="Modal quality factor">Q</span>
    <span title="Half-power bandwidth, where |λ| < 1">BW</span>
  </div>
);

/** In the order in which columns give way in a narrow panel. The angle tells what the significance and λ do. */
const SPARE_COLUMNS = ['significance', 'eigenvalue', 'symmetry', 'quality', 'bandwidth', 'actions'];

function Frame({ children }: { children: ReactNode }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  useGivingWay(frame, SPARE_COLUMNS);
  return (
    <div ref={frame} className="mode-table-frame">
      {children}
    </div>
  );
}

export function ModeTable(): ReactElement | null {
  const result = useRun((run) => run.solution?.result);
  const modes = useModes((state) => state.modes);
  const isFed = useModes((state) => state.hasTotal);
  if (useListIsLate()) return null;
  if (!result || modes.length === 0) return <AwaitingResult subject="The modes and their resonances" />;
  const columns = [
    'Mode',
    ...(result.symmetry.planes.length > 0 ? [CLASS_COLUMN] : []),
    atCursor('λ', 'Eigenvalue', 'eigenvalue'),
    atCursor('Angle', 'Characteristic angle'),
    atCursor('Signif.', 'Modal significance', 'significance'),
    ...(isFed ? [atCursor('Power', 'Share of the radiated power')] : []),
    { heading: RESONANCE_HEADING },
    unheaded('Actions'),
  ];
  return (
    <Frame>
      <Table className="mode-table dims" aria-label="Modes" columns={columns}>
        {modes.map((mode) => (
          <ModeRow key={mode.id} mode={mode} result={result} />
        ))}
      </Table>
    </Frame>
  );
}
