import { useMemo, type ReactElement } from 'react';
import type { Complex } from '../../../math/complex.ts';
import { hertz } from '../../../math/format.ts';
import type { Terminal } from '../../../solver/driven-results.ts';
import { magnitudeDb, vswr } from '../../../solver/network/quantities.ts';
import { SmithChart, type SmithModel } from '../../charts/SmithChart.tsx';
import { formatDecibels, threeDigits } from '../../charts/axes.ts';
import { LineName } from '../../charts/Legend.tsx';
import { INK } from '../../charts/model.ts';
import type { Size } from '../../controls/use-size.ts';
import { moveCursor, useCursor } from '../../run/cursor-store.ts';
import { MATCHED_COLOUR } from '../chart.ts';
import { MATCH_LIMITS } from '../charts/terminal.ts';
import type { Locus } from '../plot-selection.ts';
import { cutLocus, nearestIndex } from './locus.ts';
import { formatImpedance } from './port-readings.ts';
import { usePortReading } from './use-port-reading.ts';
import './ports.css';

/** In rems: the room for the figures beside or under the chart. */
const [FIGURES_WIDTH, FIGURES_HEIGHT] = [14, 8];

interface SmithPlotProps {
  size: Size;
  terminal: Terminal;
  frequenciesHz: readonly number[];
  overlaid?: readonly Locus[];
}

/** A terminal's reflection across the band, with its figures at the cursor. */
export function SmithPlot({
  size: { width, height, rem },
  terminal,
  frequenciesHz,
  overlaid,
}: SmithPlotProps): ReactElement {
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const reading = usePortReading(terminal, frequenciesHz);
  const model = useMemo(
    (): SmithModel => ({
      name: `Smith chart of ${terminal.name}`,
      loci: [
        ...(overlaid ?? []).map(({ colour, reflection }) => ({
          pen: { colour, dash: 'dash' } as const,
          reflection: cutLocus(reflection),
        })),
        { pen: { colour: INK }, reflection: cutLocus(terminal.reflection) },
        { pen: { colour: INK, dots: 'filled' }, reflection: terminal.reflection.slice(0, 1) },
      ],
      discs: MATCH_LIMITS.map(({ re }) => ({ radius: re, colour: MATCHED_COLOUR })),
    }),
    [terminal, overlaid],
  );
  const beside = Math.min(height, width - FIGURES_WIDTH * rem);
  const above = Math.min(height - FIGURES_HEIGHT * rem, width);
  const follow = (target: Complex): void => {
    const index = nearestIndex(terminal.reflection, target);
    if (index >= 0) moveCursor(frequenciesHz[index]);
  };
  const figures = {
    Frequency: hertz(frequencyHz),
    Impedance: reading && formatImpedance(reading.impedance),
    '|Γ|': reading && formatDecibels(magnitudeDb(reading.reflection)),
    VSWR: reading && threeDigits(vswr(reading.reflection)),
    Reference: formatImpedance(terminal.reference),
  };
  return (
    <div className="fills dims smith" data-stacked={above > beside}>
      <SmithChart
        model={model}
        side={Math.max(6 * rem, beside, above)}
        rem={rem}
        cursor={reading?.reflection}
        onPoint={follow}
      />
      <div className="smith-figures scrolls" style={{ width: `${FIGURES_WIDTH - 1}rem` }}>
        <dl>
          {Object.entries(figures).map(([name, text]) => (
            <div key={name}>
              <dt className="muted">{name}</dt>
              <dd>{text ?? '–'}</dd>
            </div>
          ))}
        </dl>
        {overlaid?.map(({ name, colour }, index) => (
          <LineName key={index} line={{ name, pen: { colour, dash: 'dash' } }} />
        ))}
        <p className="muted">
          The dot is the start of the band. The discs are the −6 and −10 dB matches.
          {terminal.reference.im !== 0 && ' The centre is the conjugate match.'}
        </p>
      </div>
    </div>
  );
}
