/** What was solved: the design, and its mesh. */
import type { Circuit, Circuitry, Port } from '../../../design/circuitry.ts';
import type { DesignDocument } from '../../../design/document.ts';
import { evaluateParameters } from '../../../design/parameters.ts';
import { toDegrees } from '../../../math/angles.ts';
import { magnitude, phase } from '../../../math/complex.ts';
import { fixed, grouped, hertz, short, significant, unitFor, withUnit } from '../../../math/format.ts';
import { formatImpedance } from '../../plots/ports/port-readings.ts';
import { bandOf } from '../../run/cursor-store.ts';
import type { Solution } from '../../run/run-controller.ts';
import { directionText } from '../../shell/wording.ts';
import { bodyOf } from '../../surface/body.ts';
import { svgMarkup } from '../picture-files.ts';
import { facts, html, Markup, table, type Content } from './html.ts';
import { meshPicture } from './mesh-picture.ts';

/** A drawn design names this many parts at most; a deck's hundreds of wires are only counted. */
const PARTS_NAMED = 12;

function circuitText(circuit: Circuit): string {
  if (circuit.kind === 'impedance') return formatImpedance(circuit.impedance);
  const values = [
    [circuit.resistance, 'Ω'],
    [circuit.inductance, 'H'],
    [circuit.capacitance, 'F'],
  ] as const;
  const parts = values.flatMap(([value, unit]) => (value === null ? [] : withUnit(value, unit, 3)));
  return parts.join(', ') + (parts.length > 1 ? ` in ${circuit.kind}` : '');
}

function sourceText({ id, state, voltage }: Port, { network }: Circuitry, isFromInput: boolean): string {
  if (isFromInput && network?.elements.some(({ from, to }) => [from, to].flat().includes(id)))
    return 'on the feed network';
  if (state !== 'driven') return state;
  return `driven with ${withUnit(magnitude(voltage), 'V', 3)} at ${fixed(toDegrees(phase(voltage)), 0)}°`;
}

function circuitryTable({ design: { circuitry }, result }: Solution): Content {
  if (!circuitry) return null;
  const isFromInput = Boolean(result.driven?.networkInput);
  return table(
    ['Connected', 'Kind', 'Value'],
    [
      ...circuitry.ports.map((port) => [
        port.name,
        'port',
        `${sourceText(port, circuitry, isFromInput)}; reference ${formatImpedance(port.reference)}`,
      ]),
      ...circuitry.loads.map(({ name, circuit }) => [name, 'load', circuitText(circuit)]),
      ...(circuitry.network?.elements ?? []).map((element) => [
        `${element.from} to ${[element.to].flat().join(', ')}`,
        element.kind,
        element.kind === 'lumped'
          ? circuitText(element.circuit)
          : withUnit(element.impedance, 'Ω', 3) +
            (element.kind === 'line' ? `, ${withUnit(element.delay, 's', 3)}` : ''),
      ]),
    ],
  );
}

function summary({ design, mesh, result }: Solution): Markup {
  const { parts, groundZ, circuitry, meshQuality } = design;
  const { extent, metresPerUnit } = bodyOf(mesh);
  const { symbol, size } = unitFor(Math.max(...extent) * metresPerUnit, 'm');
  const sides = extent.map((side) => (side < 1e-6 ? '0' : short((side * metresPerUnit) / size, 4)));
  const { reducedModel, symmetry, frequenciesHz } = result;
  const error = reducedModel && Math.max(0.001, reducedModel.errorEstimateDeg);
  return facts({
    Metal:
      parts.length > PARTS_NAMED
        ? `${grouped(parts.length)} parts`
        : parts.map(({ name, kind }) => `${name} (${kind})`).join(', '),
    'Size in x, y, z': `${sides.join(' × ')} ${symbol}`,
    Surroundings:
      groundZ === undefined
        ? 'free space'
        : `an infinite ground at z = ${short(groundZ / size, 4)} ${symbol}`,
    Conductivity: circuitry?.conductivity ? withUnit(circuitry.conductivity, 'S/m', 3) : 'perfect',
    'Plane wave': circuitry?.planeWave && `from ${directionText(circuitry.planeWave.direction)}`,
    Observation: result.driven && circuitry && `toward ${directionText(circuitry.observation)}`,
    Band: `${bandOf(result).map(hertz).join(' to ')}, ${grouped(frequenciesHz.length)} points`,
    Mesh: `${meshQuality}: ${grouped(mesh.triangles.length / 3)} triangles, ${grouped(result.unknowns)} unknowns`,
    'Mirror planes': symmetry.planes.map(({ name }) => name).join(', ') || 'none',
    'Sweep error': error && `about ${significant(error, 1)}° or less in angle, apart from the mesh’s own`,
  });
}

export function designSection(solution: Solution, document: DesignDocument): Markup {
  const parameters = evaluateParameters(document).map(({ label, name, value, unit, text }) => [
    label,
    name,
    `${short(value, 6)} ${unit}`,
    Number.isNaN(Number(text)) && text,
  ]);
  const hasFormulas = parameters.some(([, , , formula]) => formula);
  const columns = hasFormulas ? 4 : 3;
  return html`<h2>Design and mesh</h2>
    <div class="beside">${summary(solution)}${new Markup(svgMarkup(meshPicture(solution)))}</div>
    ${table(
      ['Parameter', 'Name', 'Value', 'Typed as'].slice(0, columns),
      parameters.map((row) => row.slice(0, columns)),
    )}
    ${circuitryTable(solution)}`;
}
