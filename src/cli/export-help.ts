import { BAND_TABLES } from '../export/band-tables.ts';

const NAME_WIDTH = 24;

const tables = Object.entries(BAND_TABLES).map(
  ([name, { subject }]) => `  ${name}`.padEnd(NAME_WIDTH) + subject,
);

export const EXPORT_HELP: string = `Solve once, and write the results for other tools.

Usage
  cma-studio export <file | example:ID> --write NAME,... [--out PATH] [options]

Across the band
  touchstone            S parameters, as .s1p, .s2p, ... or .ts
${tables.join('\n')}

At one frequency
  currents.csv, .vtu    current and charge of every mode, and the total ones
  pattern.csv, .vtu     the far field over the sphere
  cuts.csv              the far field on an elevation and an azimuth cut
  matrices.mat, .npz    R, X and the eigenvectors, with their edge table

Others
  mesh.msh              the mesh for Gmsh, in millimetres
  all                   every file that the design has the means for

Options, besides those of solve (see cma-studio --help)
  -o, --out PATH        a folder (default: the current one); for one NAME also
                        a file, or - for standard output. A file's extension
                        may stand in for --write.
  --at 2.4GHz           the one frequency (default: the lowest resonance,
                        or else the middle frequency)
  --mode J2             whose pattern (default: the total current's, or else
                        the most significant mode's)
  --phi 0 --theta 90    of the elevation and the azimuth cut, in degrees
  --port P1             Touchstone of this port's active reflection alone;
                        "input" is the feed network's input
  --one-reference       Touchstone 1 with all ports referred to the first one's
                        reference, where theirs differ
  --json                list the files written as {"files": [...]}

Examples
  cma-studio export example:dipole --out dipole.s1p
  cma-studio export example:plate-60x40 --write currents.vtu,matrices.mat --at 2.3GHz
  cma-studio export antenna.json --write all --out results
`;
