/** What the Export menu lists for the result on show, and how each file is made. */
import { INPUT_NODE } from '../../design/circuitry.ts';
import { BAND_TABLES } from '../../export/band-tables.ts';
import { exportFile, type ExportRequest } from '../../export/files.ts';
import type { ExportName } from '../../export/request.ts';
import { writeCsv } from '../../formats/csv/writer.ts';
import { grouped, hertz, short } from '../../math/format.ts';
import { MOST_MATRIX_UNKNOWNS } from '../../solver/fields/rwg-system.ts';
import { fileNameOf } from '../shell/download.ts';
import type { Drawing } from './flatten.ts';
import { asPng, asSvg } from './picture-files.ts';
import { comparedColumns, TABLE_OF_PLOT, withCompared } from './plot-tables.ts';
import { writeReport } from './report/report.ts';
import { drawCuts, drawPlot, plotName } from './sheets.tsx';
import { shownCuts, shownRadiator, studioSource, type Showing } from './studio-source.ts';
import { drawView } from './view-picture.ts';

export interface Format {
  readonly name: string;
  /** `ending` follows the design's name in the file's. */
  readonly make: () => Promise<{ ending: string; content: Blob; notes?: readonly string[] }>;
}

export interface Offer {
  readonly name: string;
  readonly detail: string;
  /** Why it cannot be had now. */
  readonly obstacle?: string;
  readonly formats: readonly Format[];
}

function data(showing: Showing, name: string, file: ExportName, request: ExportRequest = {}): Format {
  const make: Format['make'] = async () => {
    const { frequencyHz } = showing;
    const { ending, pieces, notes } = await exportFile(studioSource(showing), file, {
      frequencyHz,
      ...request,
    });
    return { ending, content: new Blob(pieces), notes };
  };
  return { name, make };
}

function plotTable(showing: Showing): Format {
  const name = TABLE_OF_PLOT[showing.plot.plot];
  const compared = comparedColumns(showing.plot.body);
  if (compared.length === 0) return data(showing, 'CSV', name);
  const make: Format['make'] = async () => ({
    ending: `-${name}`,
    content: new Blob([writeCsv(withCompared(BAND_TABLES[name].make(studioSource(showing)), compared))]),
  });
  return { name: 'CSV', make };
}

function picture(name: 'SVG' | 'PNG', subject: string, draw: () => Promise<Drawing>): Format {
  const make: Format['make'] = async () => ({
    ending: `-${fileNameOf(subject, name).toLowerCase()}`,
    content: await (name === 'SVG' ? asSvg : asPng)(await draw()),
  });
  return { name, make };
}

function pictures(subject: string, draw: () => Promise<Drawing>): Format[] {
  return [picture('SVG', subject, draw), picture('PNG', subject, draw)];
}

function touchstoneOffers(showing: Showing): Offer[] {
  const { result, design } = showing.solution;
  const { ports = [], networkInput } = result.driven ?? {};
  const offer = (name: string, detail: string, request?: ExportRequest): Offer => ({
    name,
    detail,
    formats: [data(showing, 'Touchstone', 'touchstone', request)],
  });
  if (ports.length === 0) return [{ ...offer('S parameters', ''), obstacle: 'The design needs a port' }];
  const { network, ports: own = [] } = design.circuitry ?? {};
  const inputs = networkInput
    ? [{ id: INPUT_NODE, name: 'the input' }]
    : own.filter(({ state }, index) => network && state === 'driven' && ports[index].isFed);
  const all = ports.length === 1 ? ports[0].name : `${ports.length} ports`;
  const ohms = ports[0].reference.re;
  const shared = offer(`S parameters, all to ${short(ohms, 4)} Ω`, 'For tools that read only version 1', {
    sharesReference: true,
  });
  return [
    ...inputs.map(({ id, name }) => offer(`Reflection at ${name}`, 'With the feed network', { port: id })),
    offer('S parameters', network ? `${all}, without the feed network` : all),
    ...(ports.some(({ reference }) => reference.re !== ohms) ? [shared] : []),
  ];
}

function bandOffers(showing: Showing): Offer[] {
  const { plot, solution } = showing;
  const name = plotName(plot);
  return [
    {
      name: 'Plot',
      detail: name,
      obstacle: plot.body.kind === 'obstacle' ? plot.body.title : undefined,
      formats: [...pictures(name, () => drawPlot(solution, plot)), plotTable(showing)],
    },
    ...touchstoneOffers(showing),
  ];
}

function cursorOffers(showing: Showing): Offer[] {
  const { result } = showing.solution;
  const radiator = shownRadiator(showing) ?? undefined;
  const cuts = shownCuts(showing);
  const obstacle = radiator ? undefined : 'Select a mode first';
  const hasTotal = (result.driven?.excitedBy ?? 'nothing') !== 'nothing';
  return [
    {
      name: '3D view',
      detail: 'As it is on screen',
      obstacle: showing.showsBody ? undefined : 'Show it first, under Analyse',
      formats: [picture('PNG', 'view', drawView)],
    },
    {
      name: 'Current and charge',
      detail: hasTotal ? 'Of every mode, and in total' : 'Of every mode',
      formats: [data(showing, 'VTK', 'currents.vtu'), data(showing, 'CSV', 'currents.csv')],
    },
    {
      name: 'Pattern',
      detail: `Of ${radiator?.name}`,
      obstacle,
      formats: [
        data(showing, 'VTK', 'pattern.vtu', { radiator }),
        data(showing, 'CSV', 'pattern.csv', { radiator }),
      ],
    },
    {
      name: 'Cuts',
      detail: `At φ = ${cuts.phiDeg}° and θ = ${cuts.thetaDeg}°`,
      obstacle,
      formats: [
        ...pictures('cuts', () => drawCuts(showing, radiator!)),
        data(showing, 'CSV', 'cuts.csv', { radiator, ...cuts }),
      ],
    },
    {
      name: 'R, X and eigenvectors',
      detail: `For MATLAB or NumPy, ${Math.ceil((16 * result.unknowns ** 2) / 1e6)} MB`,
      obstacle:
        result.unknowns > MOST_MATRIX_UNKNOWNS
          ? `Over ${grouped(MOST_MATRIX_UNKNOWNS)} unknowns: use a coarser mesh`
          : undefined,
      formats: [data(showing, 'MAT', 'matrices.mat'), data(showing, 'NPZ', 'matrices.npz')],
    },
  ];
}

function wholeOffers(showing: Showing): Offer[] {
  const make: Format['make'] = async () => ({
    ending: '-report.html',
    content: new Blob([await writeReport(showing)], { type: 'text/html' }),
  });
  return [
    { name: 'Mesh', detail: 'In millimetres', formats: [data(showing, 'Gmsh', 'mesh.msh')] },
    { name: 'Report', detail: 'One file, to print or send', formats: [{ name: 'HTML', make }] },
  ];
}

export function offerGroups(showing: Showing): { title: string; offers: Offer[] }[] {
  return [
    { title: 'Across the band', offers: bandOffers(showing) },
    { title: `At the cursor, ${hertz(showing.frequencyHz)}`, offers: cursorOffers(showing) },
    { title: 'The whole design', offers: wholeOffers(showing) },
  ];
}
