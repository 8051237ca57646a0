import { formatFrequency } from '../../design/units.ts';
import type { Measurement } from '../../formats/touchstone/measurement.ts';
import { changeDesign, useDesign } from '../session/design-store.ts';
import { tell } from '../shell/messages.ts';
import { MEASURED_PLOTS } from './measured.ts';
import { choosePlot, usePlotChoices } from './plot-store.ts';

/** Turns to a plot that shows a measurement just opened, or says why none can. */
export function offerMeasurement({ name, frequenciesHz }: Measurement): void {
  const { document, design } = useDesign.getState();
  const { plot } = usePlotChoices.getState();
  if (plot === null || !MEASURED_PLOTS.includes(plot)) choosePlot('returnLoss');
  if (document.ports.length === 0) {
    const text = `“${name}” is listed under Compare. It shows on the port plots, so add a port to the design.`;
    return tell({ tone: 'warning', text });
  }
  const { band } = design;
  const positive = frequenciesHz.filter((frequencyHz) => frequencyHz > 0);
  if (!band || positive.some((frequencyHz) => frequencyHz >= band.fromHz && frequencyHz <= band.toHz))
    return tell({
      tone: 'note',
      text: `“${name}” is laid over the port plots. Compare hides or removes it.`,
    });
  const [from, to] = [positive.at(0), positive.at(-1)].map((frequencyHz) =>
    formatFrequency(frequencyHz ?? 0),
  );
  const run = (): void =>
    changeDesign('Take the measurement’s band', (now) => ({ ...now, band: { ...now.band, from, to } }));
  tell({
    tone: 'warning',
    text: `“${name}” runs from ${from} to ${to}, and has no point in the design’s band.`,
    ...(from !== to && { action: { label: 'Use its band', run } }),
  });
}
