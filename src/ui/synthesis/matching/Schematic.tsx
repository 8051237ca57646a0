/** A matching section between its source and the antenna. */
import type { ReactElement } from 'react';
import { fixed, significant } from '../../../math/format.ts';
import type { Section, Stage } from '../../../synthesis/matching/sections.ts';
import { reactorText } from '../results.tsx';

const [WIDTH, HEIGHT, RAIL, RETURN] = [400, 78, 25, 72];
const [SOURCE, ANTENNA] = [62, 335];

/** Each symbol lies along x, from −16 to 16. */
const SYMBOLS = {
  inductance: 'M-16 0a4 5 0 0 1 8 0a4 5 0 0 1 8 0a4 5 0 0 1 8 0a4 5 0 0 1 8 0',
  capacitance: 'M-16 0H-3M-3 -8V8M3 -8V8M3 0H16',
  line: 'M-16 -5H16V5H-16Z',
};

/** What is written over a part, and under it. */
function valuesOf(stage: Stage, frequencyHz: number): string[] {
  if (stage.kind !== 'line') return [reactorText(stage.reactor)];
  return [`${significant(stage.impedance, 3)} Ω line`, `${fixed(360 * frequencyHz * stage.delay, 1)}° long`];
}

export function Schematic({
  section,
  frequencyHz,
  antenna,
}: {
  section: Section;
  frequencyHz: number;
  antenna: string;
}): ReactElement {
  const xOf = (index: number): number =>
    SOURCE + ((ANTENNA - SOURCE) * (index + 0.8)) / (section.length + 0.7);
  const breaks = section.flatMap(({ kind }, index) => (kind === 'shunt' ? [] : [`H${xOf(index) - 16}m32 0`]));
  const middle = (RAIL + RETURN) / 2;
  const parts = section.map(
    (stage) => `${stage.kind === 'line' ? 'a' : stage.kind} ${valuesOf(stage, frequencyHz).join(', ')}`,
  );
  return (
    <svg
      className="schematic"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`From the source to ${antenna}: ${parts.join(', then ') || 'a direct connection'}`}
    >
      <path
        d={`M${SOURCE} ${middle - 10}V${RAIL}${breaks.join('')}H${ANTENNA}V${middle - 12}m0 24V${RETURN}H${SOURCE}V${middle + 10}`}
      />
      <circle cx={SOURCE} cy={middle} r={10} />
      <path d={`M${SOURCE - 6} ${middle}q3 -7 6 0t6 0M${ANTENNA - 6} ${middle - 12}h12v24h-12z`} />
      <text x={SOURCE - 15} y={middle} textAnchor="end">
        Source
      </text>
      <text x={ANTENNA + 11} y={middle}>
        Antenna
      </text>
      {section.map((stage, index) => {
        const [x, symbol] = [xOf(index), SYMBOLS[stage.kind === 'line' ? 'line' : stage.reactor.kind]];
        return stage.kind === 'shunt' ? (
          <g key={index}>
            <path d={`M${x} ${RAIL}V${middle - 16}m0 32V${RETURN}`} />
            <path d={symbol} transform={`translate(${x} ${middle}) rotate(90)`} />
            <text className="schematic-value" x={x + 12} y={middle}>
              {reactorText(stage.reactor)}
            </text>
          </g>
        ) : (
          <g key={index}>
            <path d={symbol} transform={`translate(${x} ${RAIL})`} />
            {valuesOf(stage, frequencyHz).map((text, row) => (
              <text
                key={row}
                className="schematic-value"
                x={x}
                y={RAIL + (row === 0 ? -16 : 16)}
                textAnchor="middle"
              >
                {text}
              </text>
            ))}
          </g>
        );
      })}
    </svg>
  );
}
