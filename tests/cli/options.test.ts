import { describe, expect, it } from 'vitest';
import { parseCommand } from '../../src/cli/options.ts';
import { chooseBand } from '../../src/library/analyse.ts';
import { refusalOf } from '../design/helpers.ts';

const parse = (line: string): unknown => parseCommand(line.split(' '));

describe('parseCommand', () => {
  it('reads every option, before or after the file', () => {
    expect(
      parse(
        '--json solve --unit=cm a.msh --set L=-5 --set W=L/2 --freq 2GHz,1GHz --freq 3e9 --modes 4 --mesh fine --direct --no-symmetry --check-mesh',
      ),
    ).toEqual({
      kind: 'solve',
      options: {
        source: 'a.msh',
        answers: { unit: 'cm', perfectGround: false, refine: false },
        settings: [
          { name: 'L', text: '-5' },
          { name: 'W', text: 'L/2' },
        ],
        frequenciesHz: [2e9, 1e9, 3e9],
        band: {},
        modeCount: 4,
        meshQuality: 'fine',
        direct: true,
        useSymmetry: false,
        checkMesh: true,
        json: true,
      },
    });
  });

  it.each([
    ['slove a', /unknown command "slove"/],
    ['--json', /no command given/],
    ['solve', /needs a file or an example/],
    ['solve a --frequency 1GHz', /unknown option "--frequency"/],
    ['solve a --constructor', /unknown option/],
    ['solve a --freq', /--freq needs a value/],
    ['solve a --freq --json', /--freq needs a value/],
    ['solve a --freq 2,4GHz', /^--freq: 2 needs a unit/],
    ['solve a --freq -1GHz', /^--freq: .*above zero/],
    ['solve a --freq 1e9 Hz', /unexpected "Hz"/],
    ['solve a --freq 1GHz --to 2GHz', /either --freq or --to/],
    ['solve a --points 1', /^--points: expected a whole number from 2/],
    ['solve a --modes 2.5', /^--modes: expected a whole number from 1/],
    ['solve a --mesh best', /^--mesh: expected draft, normal or fine/],
    ['solve a --unit GHz', /^--unit: .*not a unit of length/],
    ['solve a --set length', /^--set: expected NAME=VALUE/],
    ['solve a --json=no', /--json takes no value/],
    ['examples --direct', /--direct belongs to solve/],
  ])('refuses %s', (line, message) => {
    expect(refusalOf(() => parse(line)).message).toMatch(message);
  });
});

describe('chooseBand', () => {
  const own = { fromHz: 1e9, toHz: 5e9, points: 11 };

  it('replaces only what is given', () => {
    expect(chooseBand(own, { toHz: 2e9, points: undefined })).toEqual({ ...own, toHz: 2e9 });
  });

  it('refuses a band that runs backwards', () => {
    expect(refusalOf(() => chooseBand(own, { fromHz: 6e9 })).message).toMatch(/from 6 GHz to 5 GHz/);
  });
});
