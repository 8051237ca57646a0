/** The markers on the chart, and the table of their readings and differences. */
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { scientific } from '../../math/format.ts';
import { isInSight, typeSize, xPixel, xText, yPixel, type Frame } from './frame.ts';
import { LineName } from './Legend.tsx';
import { isRead, readingText } from './lines.ts';
import { MARKER_NAMES, type Axis, type Reader } from './model.ts';
import { plottedOf } from './scale.ts';

interface MarkerProps {
  frame: Frame;
  read: Reader;
}

export function MarkerLines({ frame, read }: MarkerProps): ReactElement {
  const { width, height, rem, rows, markers } = frame;
  const [top, bottom, half] = [rows[0].top, rows[rows.length - 1].bottom, 0.62 * rem];
  return (
    <svg
      className="chart-names"
      width={width}
      height={height}
      style={{ fontSize: typeSize(rem) }}
      aria-hidden
    >
      {markers.map((at, index) => {
        if (!isInSight(frame, at)) return null;
        const x = xPixel(frame, at);
        const ys = rows.flatMap((row) =>
          row.lines
            .filter(isRead)
            .map((line) => yPixel(row, read(line, at) ?? NaN))
            .filter((y) => y >= row.top && y <= row.bottom),
        );
        return (
          <g key={index} className="chart-marker">
            <path d={`M${x} ${top}V${bottom}`} />
            {ys.map((y, dot) => (
              <circle key={dot} cx={x} cy={y} r={0.25 * rem} />
            ))}
            <rect x={x - half} y={top} width={2 * half} height={2 * half} rx={3} />
            <text x={x} y={top + half}>
              {MARKER_NAMES[index]}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

/** B less A, in the axis's unit. Between two levels in dBi or dBsm that is plain decibels. */
export function differenceText(axis: Axis, [a, b]: readonly (number | null)[]): string {
  const difference = a === null || b === null ? NaN : plottedOf(axis, b) - plottedOf(axis, a);
  if (!Number.isFinite(difference)) return '–';
  const unit = axis.unit?.replace(/^dB.+/, 'dB') ?? '';
  const number = scientific(difference / (axis.unitSize ?? 1), 3);
  return `${difference > 0 ? '+' : ''}${number}${unit === '°' ? '' : ' '}${unit}`.trim();
}

export function MarkerTable({
  frame,
  read,
  onRemove,
}: MarkerProps & { onRemove?: (index: number) => void }): ReactElement | null {
  const { markers, rows, x, typeset } = frame;
  if (markers.length === 0) return null;
  const readings = rows.flatMap(({ name, axis, lines }) =>
    lines.filter(isRead).map((line) => ({ name, axis, line, values: markers.map((at) => read(line, at)) })),
  );
  return (
    <div className="chart-markers scrolls">
      <table aria-label="Markers">
        <tbody>
          <tr>
            <th scope="row">{x.name}</th>
            {markers.map((at, marker) => (
              <td key={marker}>
                <b>{MARKER_NAMES[marker]}</b> {xText(frame, at)}
                {onRemove && (
                  <button
                    type="button"
                    aria-label={`Remove marker ${MARKER_NAMES[marker]}`}
                    onClick={() => onRemove(marker)}
                  >
                    <X aria-hidden />
                  </button>
                )}
              </td>
            ))}
            {markers.length > 1 && (
              <td>
                <b>Δ</b> {x.format(markers[1] - markers[0], 4)}
              </td>
            )}
          </tr>
          {readings.map(({ name, axis, line, values }, index) => (
            <tr key={index}>
              <th scope="row">
                <LineName
                  line={rows.length > 1 ? { ...line, name: `${line.name}: ${name}` } : line}
                  typeset={typeset}
                />
              </th>
              {values.map((value, marker) => (
                <td key={marker}>
                  <b>{MARKER_NAMES[marker]}</b> {readingText(axis, value)}
                </td>
              ))}
              {markers.length > 1 && (
                <td>
                  <b>Δ</b> {differenceText(axis, values)}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
