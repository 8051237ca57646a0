import { describe, expect, it } from 'vitest';
import { complaintAbout, designOf, measure, questionOf } from '../importing.ts';
import { svgOf } from '../samples.ts';

const { PI } = Math;
const PLATE = '<rect width="60" height="40"/>';
const FRAME = 'M0 0H60V40H0z m10,10 h20 v10 h-20 z';
const STAR = Array.from({ length: 5 }, (_, i) => [Math.sin, Math.cos].map((f) => 10 * f(0.8 * PI * i))).join(
  ' ',
);
/** Of the pentagon within that star. */
const INNER_RADIUS = (10 * Math.cos(0.4 * PI)) / Math.cos(0.2 * PI);
const STAR_AREA = 50 * INNER_RADIUS * Math.sin(0.2 * PI);

describe('shapes', () => {
  it.each<[string, string, number]>([
    ['a rounded rectangle', '<rect width="60" height="40" rx="5"/>', 2300 + 25 * PI],
    ['a skewed ellipse', '<ellipse rx="20" ry="5" transform="skewX(40) scale(2 1)"/>', 200 * PI],
    [
      'arcs with touching flags, and radii too small',
      '<path d="M0 0a10 10 0 1110-10H0zM30 0a1 1 0 0 0 20 0"/>',
      75 * PI + 50 * PI,
    ],
    ['a turned elliptical arc', '<path d="M0 0A20 10 90 0 1 0 40z"/>', 100 * PI],
    ['smooth parabolas', '<path d="M0 20Q15 0 30 20T60 20V60H0z"/>', 2400],
    ['smooth cubics', '<path d="M0,0C0,20 30,20 30,0S0-20 0,0"/>', 720],
    ['subpaths by the nonzero rule', `<path d="${FRAME}"/>`, 2400],
    ['subpaths by the even-odd rule', `<g style="fill-rule:evenodd"><path d="${FRAME}"/></g>`, 2200],
    ['a subpath the other way round', '<path d="M0 0H60V40H0zM10 10v10h20v-10"/>', 2200],
    ['a star', `<polygon points="${STAR}"/>`, STAR_AREA],
    [
      'a hollow star',
      `<polygon fill-rule="evenodd" points="${STAR}"/>`,
      STAR_AREA - 2.5 * INNER_RADIUS ** 2 * Math.sin(0.4 * PI),
    ],
    [
      'white paper and a white hole',
      `<rect width="100%" height="100%" fill="#FFF"/>${PLATE}<circle cx="60" cy="20" r="10" fill="white"/>`,
      2400 - 50 * PI,
    ],
    ['a fill within a fill', `${PLATE}<circle cx="20" cy="20" r="9"/>`, 2400],
    [
      'unfilled outlines, by a style sheet',
      '<style>/* cut */ .c{fill:none;stroke:red}</style><path class="a c" d="M0 0h60v40"/><polyline class="c" points="0,0 0,40 60,40"/><circle class="c" cx="20" cy="20" r="10"/>',
      2400 - 100 * PI,
    ],
    [
      'hidden things',
      `${PLATE}<g display="none"><circle r="99"/></g><circle r="99" opacity="0"/><defs><circle r="99"/></defs><circle r="99" style="visibility:hidden"/>`,
      2400,
    ],
    [
      'a symbol in a viewport',
      '<symbol id="s" viewBox="0 0 2 1"><rect width="2" height="1"/></symbol><use href="#s" width="20" height="30"/>',
      200,
    ],
  ])('have their area: %s', (_, body, area) => {
    expect(measure(designOf(svgOf(body))).area / area).toBeCloseTo(1, 3);
  });

  it.each([
    ['', 100],
    ['stroke-linecap="square"', 104],
    ['stroke-linecap="round" stroke-linejoin="round"', 99 + 1.25 * PI],
    ['stroke-linejoin="bevel"', 99.5],
  ])('become tracks if they close nothing: %s', (pen, area) => {
    const text = svgOf(`<path d="M0 0H30V20" fill="none" stroke="red" stroke-width="2" ${pen}/>`);
    expect(designOf(text).advice).toMatchObject([{ answer: 'strokes', taken: ['track'] }]);
    expect(measure(designOf(text, { strokes: 'track' })).area).toBeCloseTo(area, 3);
  });

  it('are a circle again if four Bézier curves stand for one', () => {
    const k = 5.5228475;
    const d = `M10 0C10 ${k} ${k} 10 0 10S-10 ${k}-10 0-${k}-10 0-10 10-${k} 10 0z`;
    expect(designOf(svgOf(`<path d="${d}"/>`)).document.parts).toMatchObject([
      { region: { kind: 'ellipse', radii: [expect.closeTo(10, 4), expect.closeTo(10, 4)] } },
    ]);
  });

  it('are placed by use and transforms, with y turned up', () => {
    const body =
      '<defs><rect id="r" width="4" height="2"/></defs><g transform="translate(10,5)"><use xlink:href="#r" x="1" transform="rotate(90)"/></g>';
    expect(measure(designOf(svgOf(body)))).toMatchObject({ low: [8, -10, 0], high: [10, -6, 0] });
  });
});

describe('the page', () => {
  it.each([
    ['width="2in" height="2in" viewBox="0 0 100 100"', 30.48],
    ['width="10cm" viewBox="5,5,50,20"', 120],
    ['width="100mm" height="40mm" viewBox="0 0 100 80"', 30],
    ['width="100mm" height="80mm"', 15.875],
  ])('%s sets the size', (page, width) => expect(measure(designOf(svgOf(PLATE, page))).high[0]).toBe(width));

  it('has no unit if it is in pixels', () => {
    const text = svgOf(PLATE, 'width="200" height="160" viewBox="0 0 100 80"');
    expect(questionOf(text).answer).toBe('unit');
    expect(measure(designOf(text, { unit: 'px' })).high[0]).toBe(15.875);
  });
});

describe('what cannot be taken', () => {
  it('is named', () => {
    const { notes } = designOf(
      svgOf(`${PLATE}\n<text>A</text>\n<rect width="9" height="9" clip-path="url(#c)"/>`),
    );
    expect(notes).toEqual(['Left out: <text> (line 4).', 'Did not apply: clip-path (line 5).']);
  });

  it('is asked about where an outline lies round a fill', () => {
    expect(
      questionOf(svgOf(`<rect width="90" height="70" fill="none" stroke="black"/>${PLATE}`)).answer,
    ).toBe('strokes');
  });

  const tower = Array.from(
    { length: 9 },
    (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(10)}</g>`,
  ).join('');
  it.each([
    [svgOf(PLATE).slice(0, -9), /^line 3: the file is cut off/],
    [svgOf('<path d="M0 0L5 x"/>'), /^line 3: d of <path>: expected a number, not "x"/],
    [svgOf('<rect width="1em" height="1"/>'), /^line 3: width of <rect>: expected a length/],
    [svgOf('<g transform="spin(3)"/>'), /^line 3: transform of <g>/],
    [svgOf('<use href="#gone"/>'), /^line 3: no element has the id "gone"/],
    [svgOf('<g id="a"><use href="#a"/></g>'), /contains a <use> of itself/],
    [svgOf(`<g id="g0"/>${tower}`), /limit of 200,000 pieces/],
    [svgOf('<g>'.repeat(50_000) + '</g>'.repeat(50_000)), /at most 64 deep/],
  ])('is refused with its cause: %#', (text, message) => expect(complaintAbout(text)).toMatch(message));
});

describe('paint on a plate', () => {
  const areaWith = (more: string, answers = {}): number =>
    measure(designOf(svgOf(PLATE + more), answers)).area;

  it.each(['#FEFEFE', '#ffff', 'rgb(255 255 255)', 'rgba(100%,100%,100%,1)'])(
    'cuts it if it is %s',
    (white) => {
      expect(areaWith(`<rect x="5" y="5" width="10" height="10" fill="${white}"/>`)).toBeCloseTo(2300);
    },
  );

  it('cuts a slot if it is a white line', () => {
    expect(areaWith('<path d="M10 10h20" stroke="#fff" stroke-width="2"/>')).toBeCloseTo(2360);
  });

  it('is asked about if it is another colour within it, as copper on a board', () => {
    const board = svgOf(`${PLATE}<rect x="5" y="5" width="10" height="10" fill="orange"/>`);
    expect(questionOf(board).answer).toBe('groups');
    expect(measure(designOf(board, { groups: ['orange'] })).area).toBeCloseTo(100);
    expect(areaWith('<rect x="55" y="5" width="10" height="10" fill="orange"/>')).toBeCloseTo(2450);
  });

  it('is asked about if it is a line that touches it, and left out if it stands apart', () => {
    const feed = (y: number): string => `<path d="M30 ${y}v20" stroke="black" stroke-width="3"/>`;
    expect(questionOf(svgOf(PLATE + feed(40)))).toMatchObject({ answer: 'strokes', taken: ['track'] });
    expect(areaWith(feed(40), { strokes: 'track' })).toBeCloseTo(2460);
    expect(areaWith(feed(45))).toBeCloseTo(2400);
  });
});
