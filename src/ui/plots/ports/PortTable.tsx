/** Each port at the cursor, with its matched bands, resonances and antiresonances. */
import type { ReactElement, ReactNode } from 'react';
import { significant } from '../../../math/format.ts';
import type { MatchedBand, Terminal } from '../../../solver/driven-results.ts';
import { magnitudeDb, terminalsOf, vswr } from '../../../solver/network/quantities.ts';
import { formatDecibels, threeDigits } from '../../charts/axes.ts';
import { FrequencyLink } from '../../modes/FrequencyLink.tsx';
import { AwaitingResult } from '../../run/AwaitingResult.tsx';
import { useRun } from '../../run/run-store.ts';
import { formatImpedance } from './port-readings.ts';
import { usePortReading } from './use-port-reading.ts';
import './ports.css';

interface TerminalProps {
  terminal: Terminal;
  frequenciesHz: readonly number[];
}

function Band({
  band,
  frequenciesHz,
}: {
  band: MatchedBand;
  frequenciesHz: readonly number[];
}): ReactElement {
  const { fromHz, toHz, covers } = band;
  const isOpenEnded = fromHz <= frequenciesHz[0] || toHz >= frequenciesHz[frequenciesHz.length - 1];
  const percent = significant((200 * (toHz - fromHz)) / (toHz + fromHz), 2);
  return (
    <>
      <FrequencyLink frequencyHz={fromHz} /> to <FrequencyLink frequencyHz={toHz} />{' '}
      <span className="muted">
        ({isOpenEnded && '> '}
        {percent} %{covers.length > 0 && `; ${covers.join(', ')}`})
      </span>
    </>
  );
}

function Fact({ name, children }: { name: string; children: readonly ReactNode[] }): ReactElement {
  return (
    <div>
      <dt className="muted">{name}</dt>
      <dd>
        {children.length === 0 && <span className="muted">none in this band</span>}
        {children.map((child, index) => (
          <span key={index}>{child}</span>
        ))}
      </dd>
    </div>
  );
}

function AtCursor({ terminal, frequenciesHz }: TerminalProps): ReactElement {
  const reading = usePortReading(terminal, frequenciesHz);
  if (!reading) return <span className="muted">{terminal.isFed ? 'no current flows' : 'not driven'}</span>;
  const { impedance, reflection } = reading;
  return (
    <span>
      {formatImpedance(impedance)} · |Γ| {formatDecibels(magnitudeDb(reflection))} · VSWR{' '}
      {threeDigits(vswr(reflection))}{' '}
      <span className="muted">against {formatImpedance(terminal.reference)}</span>
    </span>
  );
}

function TerminalSummary({ terminal, frequenciesHz }: TerminalProps): ReactElement {
  const { name, isFed, matchedBands, resonancesHz, antiresonancesHz } = terminal;
  const links = (list: readonly number[]): ReactElement[] =>
    list.map((hz) => <FrequencyLink key={hz} frequencyHz={hz} />);
  return (
    <li aria-label={name}>
      <p>
        <strong className="truncated">{name}</strong>
        <AtCursor terminal={terminal} frequenciesHz={frequenciesHz} />
      </p>
      {isFed && (
        <dl>
          {[6, 10].map((level) => (
            <Fact key={level} name={`Under −${level} dB`}>
              {matchedBands
                .filter(({ levelDb }) => levelDb === -level)
                .map((band) => (
                  <Band key={band.fromHz} band={band} frequenciesHz={frequenciesHz} />
                ))}
            </Fact>
          ))}
          <Fact name="Resonances">{links(resonancesHz)}</Fact>
          <Fact name="Antiresonances">{links(antiresonancesHz)}</Fact>
        </dl>
      )}
    </li>
  );
}

export function PortTable(): ReactElement {
  const driven = useRun((run) => run.solution?.result.driven);
  if (!driven) return <AwaitingResult subject="The ports’ impedances and matched bands" />;
  return (
    <ul className="port-summaries dims" aria-label="Ports">
      {terminalsOf(driven).map((terminal) => (
        <TerminalSummary key={terminal.id} terminal={terminal} frequenciesHz={driven.frequenciesHz} />
      ))}
    </ul>
  );
}
