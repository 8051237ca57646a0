/** The tables of modes and of ports. */
import { hertz, significant } from '../../../math/format.ts';
import { fedTerminals, magnitudeDb, vswr } from '../../../solver/network/quantities.ts';
import type { FieldSample, ModeField } from '../../../solver/results.ts';
import { formatDecibels, threeDigits } from '../../charts/axes.ts';
import { trackAt } from '../../modes/identities.ts';
import {
  formatAngle,
  formatBandwidth,
  formatEigenvalue,
  formatSignificance,
} from '../../modes/mode-format.ts';
import { modeColour } from '../../modes/mode-style.ts';
import { formatShare, powerShareIn } from '../../modes/power-share.ts';
import { splitSubscripts } from '../../modes/Subscripted.tsx';
import { drawThumbnail, THUMBNAIL_HEIGHT, THUMBNAIL_WIDTH } from '../../modes/thumbnail.ts';
import { formatImpedance, readingIn } from '../../plots/ports/port-readings.ts';
import { bandOf } from '../../run/cursor-store.ts';
import { bodyOf, type Body } from '../../surface/body.ts';
import { modePicture } from '../../surface/picture.ts';
import type { Showing } from '../studio-source.ts';
import { facts, html, lines, table, type Content, type Markup } from './html.ts';

function typeset(name: string): Content {
  return splitSubscripts(name).map((piece, turn) => (turn % 2 === 0 ? piece : html`<sub>${piece}</sub>`));
}

function thumbnail(body: Body, field: ModeField, name: string): Content {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: THUMBNAIL_WIDTH,
    height: THUMBNAIL_HEIGHT,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return null;
  drawThumbnail(context, body, modePicture(body, field, 'current'));
  return html`<img src="${canvas.toDataURL()}" alt="Current of ${name}" />`;
}

/** Hidden modes are left out. */
export function modeSection({ solution, modes, frequencyHz }: Showing, sample: FieldSample): Markup {
  const { mesh, result } = solution;
  const { planes, classes } = result.symmetry;
  const rows = modes.modes
    .filter(({ isHidden }) => !isHidden)
    .map((mode) => {
      const field = sample.modes.find(({ id }) => id === trackAt(mode, frequencyHz));
      const { resonances, nearResonanceFromHz: nearHz } = mode;
      return [
        html`<strong class="mode" style="border-color: ${modeColour(mode.id)}"
          >${typeset(mode.name)}</strong
        >`,
        field ? thumbnail(bodyOf(mesh), field, mode.name) : 'radiates too little',
        ...(planes.length > 0 ? [classes[mode.symmetryClass].name] : []),
        ...[formatEigenvalue, formatAngle, formatSignificance].map((format) =>
          field ? format(field.eigenvalue) : '–',
        ),
        ...(result.driven ? [formatShare(powerShareIn(sample.result, mode))] : []),
        lines([
          ...resonances.map((each) => hertz(each.frequencyHz)),
          ...(nearHz ? [`near, from ${hertz(nearHz)}`] : []),
        ]),
        lines(resonances.map(({ q }) => significant(q, 2))),
        lines(resonances.map((each) => formatBandwidth(each, ...bandOf(result)))),
      ];
    });
  const headings = [
    'Mode',
    'Current',
    planes.length > 0 && 'Class',
    'λ',
    'Angle',
    'Signif.',
    result.driven && 'Power',
  ];
  const used = new Set(modes.modes.map(({ symmetryClass }) => classes[symmetryClass]));
  return html`<h2>Modes</h2>
    <p>
      The current, λ, the
      angle${result.driven ? ', the significance and the share of radiated power' : ' and the significance'}
      are those at ${hertz(frequencyHz)}. Each current has its own scale, from dark (none) to yellow
      (strongest).
    </p>
    ${table([...headings.filter((heading) => typeof heading === 'string'), 'Resonance', 'Q', 'Bandwidth'], rows)}
    ${planes.length > 0 && facts(Object.fromEntries([...used].map(({ name, description }) => [name, description])))}`;
}

export function portSection({ solution: { result }, frequencyHz }: Showing, sample: FieldSample): Content {
  const { driven } = result;
  const rows = (driven ? fedTerminals(driven) : []).map((terminal) => {
    const reading = readingIn(sample.result, terminal);
    const bands = [-6, -10].map((level) =>
      terminal.matchedBands
        .filter(({ levelDb }) => levelDb === level)
        .map(({ fromHz, toHz }) => `${hertz(fromHz)} to ${hertz(toHz)}`),
    );
    return [
      terminal.name,
      reading ? formatImpedance(reading.impedance) : '–',
      reading ? formatDecibels(magnitudeDb(reading.reflection)) : '–',
      reading ? threeDigits(vswr(reading.reflection)) : '–',
      ...bands.map(lines),
      lines(terminal.resonancesHz.map(hertz)),
    ];
  });
  return (
    rows.length > 0 &&
    html`<h2>Ports</h2>
      <p>With every source on. The impedance, |Γ| and VSWR are those at ${hertz(frequencyHz)}.</p>
      ${table(['Port', 'Impedance', '|Γ|', 'VSWR', 'Under −6 dB', 'Under −10 dB', 'Resonances'], rows)}`
  );
}
