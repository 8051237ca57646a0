import type { Span } from '../../math/span.ts';

export interface RadioBand extends Span {
  readonly name: string;
}

/** By rising lower edge. A duplex band spans both of its links. */
export const RADIO_BANDS: readonly RadioBand[] = [
  { name: 'FM', fromHz: 87.5e6, toHz: 108e6 },
  { name: 'ISM 433', fromHz: 433.05e6, toHz: 434.79e6 },
  { name: 'LTE 700', fromHz: 699e6, toHz: 803e6 },
  { name: 'GSM 850', fromHz: 824e6, toHz: 894e6 },
  { name: 'GSM 900', fromHz: 880e6, toHz: 960e6 },
  { name: 'GPS L1', fromHz: 1563e6, toHz: 1588e6 },
  { name: 'DCS 1800', fromHz: 1710e6, toHz: 1880e6 },
  { name: 'PCS 1900', fromHz: 1850e6, toHz: 1990e6 },
  { name: 'UMTS', fromHz: 1920e6, toHz: 2170e6 },
  { name: 'Wi-Fi 2.4', fromHz: 2400e6, toHz: 2483.5e6 },
  { name: 'LTE 2600', fromHz: 2500e6, toHz: 2690e6 },
  { name: 'UWB', fromHz: 3.1e9, toHz: 10.6e9 },
  { name: '5G n78', fromHz: 3.3e9, toHz: 3.8e9 },
  { name: 'Wi-Fi 5', fromHz: 5.15e9, toHz: 5.85e9 },
  { name: 'Wi-Fi 6E', fromHz: 5.925e9, toHz: 7.125e9 },
];

export function radioBandsWithin(fromHz: number, toHz: number): string[] {
  return RADIO_BANDS.filter((band) => band.fromHz >= fromHz && band.toHz <= toHz).map(({ name }) => name);
}
