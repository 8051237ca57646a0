import type { ReactElement } from 'react';
import { hertz } from '../../math/format.ts';
import { LineName } from '../charts/Legend.tsx';
import { readingText } from '../charts/lines.ts';
import { Notice } from '../controls/Notice.tsx';
import { splitSubscripts } from '../modes/Subscripted.tsx';
import { useCursor } from '../run/cursor-store.ts';
import { useReader } from './readings.ts';
import { usePlot } from './use-plot.ts';

/** Every line of the plot on show, as numbers. */
export function ValueTable(): ReactElement {
  const shown = usePlot();
  const { body } = shown;
  const frequencyHz = useCursor((cursor) => cursor.frequencyHz);
  const read = useReader(shown);
  if (body.kind !== 'charts') {
    return (
      <Notice title="No lines to read">Choose a plot against frequency, and its values appear here.</Notice>
    );
  }
  return (
    <div className="value-lists dims">
      {body.charts.map(({ name, axis, lines }, row) => (
        <section key={row}>
          <h2 className="muted">
            {name} at {hertz(frequencyHz)}
          </h2>
          <dl>
            {lines.map((line, index) => (
              <div key={index}>
                <dt>
                  <LineName line={line} typeset={splitSubscripts} />
                </dt>
                <dd>{readingText(axis, read(line, frequencyHz))}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
