import { Fragment, type ReactElement } from 'react';
import { xOf, type PlotFrame, type PlotRow } from './plot-frame.ts';
import { placeRadioBands } from './radio-band-labels.ts';

/** Lies under the lines: the matched bands as shades, and the radio bands along the foot. */
export function MatchedBands({ frame, row }: { frame: PlotFrame; row: PlotRow }): ReactElement | null {
  const { matched } = row.chart;
  if (!matched) return null;
  return (
    <div className="matched-bands" style={{ top: row.top, height: row.bottom - row.top }} aria-hidden>
      {matched.map(({ fromHz, toHz }, index) => (
        <span
          key={index}
          className="matched-band"
          style={{ left: xOf(frame, fromHz), width: xOf(frame, toHz) - xOf(frame, fromHz) }}
        />
      ))}
      {placeRadioBands(frame, matched).map(({ name, left, right, isCovered, label }) => (
        <Fragment key={name}>
          <span className="radio-band" data-covered={isCovered} style={{ left, width: right - left }} />
          {label && (
            <span
              className="radio-band-name"
              data-covered={isCovered}
              style={{ left: label.x, bottom: `${0.35 + 0.9 * label.lane}rem` }}
            >
              {name}
            </span>
          )}
        </Fragment>
      ))}
    </div>
  );
}
