/**
 * Traces a part of the page as one SVG that needs no style sheet: its drawings, canvases, backgrounds and text,
 * each where the browser laid it out. So an exported picture cannot drift from what the studio shows.
 */
import { escapeMarkup } from '../../formats/text/markup.ts';
import { font, inlined, MIDDLE_TO_BASELINE, paint, tag, unless, type Attributes } from './svg-paint.ts';

export interface Drawing {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** SVG elements. */
  readonly content: string;
}

/** Ids must differ between the pictures of one report. */
let idsGiven = 0;

/** One piece for each line that the text was broken into. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const range = document.createRange();
  const lines: { text: string; box: DOMRect }[] = [];
  for (const { 0: character, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + character.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    if (line && box.top < line.box.top + line.box.height / 2) line.text += character;
    else if (character.trim() !== '') lines.push({ text: character, box });
  }
  return lines;
}

function gradientOf(style: CSSStyleDeclaration, id: string): string {
  const colours = style.backgroundImage.startsWith('linear-gradient(to right')
    ? (style.backgroundImage.match(/rgb\([^)]*\)/g) ?? [])
    : [];
  const stops = colours.map((colour, index) =>
    tag('stop', { offset: index / (colours.length - 1), 'stop-color': paint('fill', colour).fill }),
  );
  return stops.length > 0 ? tag('linearGradient', { id }, stops.join('')) : '';
}

/** A fill, a ramp from left to right, or a rule along the top, which is how keys draw a line. */
function backdrop(style: CSSStyleDeclaration, { x, y, width, height }: DOMRect): string {
  const id = `ramp${idsGiven++}`;
  const gradient = gradientOf(style, id);
  const fill: Attributes = gradient ? { fill: `url(#${id})` } : paint('fill', style.backgroundColor);
  const filled = fill.fill === 'none' ? '' : gradient + tag('rect', { x, y, width, height, ...fill });
  const thickness = Number.parseFloat(style.borderTopWidth);
  if (!(thickness > 0)) return filled;
  const dashes: Readonly<Record<string, number>> = { dashed: 2 * thickness, dotted: thickness };
  const look = { 'stroke-width': thickness, 'stroke-dasharray': dashes[style.borderTopStyle] };
  const d = `M${x} ${y + thickness / 2}h${width}`;
  return filled + tag('path', { d, ...paint('stroke', style.borderTopColor), ...look });
}

export function flatten(root: HTMLElement, title: string, background: string): Drawing {
  const origin = root.getBoundingClientRect();
  const local = ({ x, y, width, height }: DOMRect): DOMRect =>
    new DOMRect(x - origin.x, y - origin.y, width, height);

  const traceText = (node: Text, style: CSSStyleDeclaration): string =>
    linesOf(node)
      .map(({ text, box }) => {
        const { x, y, height } = local(box);
        const baseline = y + height / 2 + MIDDLE_TO_BASELINE * Number.parseFloat(style.fontSize);
        return tag(
          'text',
          { x, y: baseline, ...font(style), ...paint('fill', style.color) },
          escapeMarkup(text),
        );
      })
      .join('');

  const traceElement = (element: Element): string => {
    const style = getComputedStyle(element);
    if (
      style.display === 'none' ||
      style.visibility === 'hidden' ||
      element.matches('button, .visually-hidden')
    )
      return '';
    const box = local(element.getBoundingClientRect());
    const place = { x: box.x, y: box.y, width: box.width, height: box.height };
    if (element instanceof HTMLCanvasElement) return tag('image', { ...place, href: element.toDataURL() });
    if (element instanceof SVGSVGElement) {
      const viewBox = element.getAttribute('viewBox') ?? undefined;
      return tag('svg', { ...place, viewBox }, [...element.children].map(inlined).join(''));
    }
    // An element with a z-index lies over those without.
    const layerOf = (node: Node): number =>
      node instanceof Element ? Number(getComputedStyle(node).zIndex) || 0 : 0;
    const content = [...element.childNodes]
      .toSorted((a, b) => layerOf(a) - layerOf(b))
      .map((node) =>
        node instanceof Text ? traceText(node, style) : node instanceof Element ? traceElement(node) : '',
      )
      .join('');
    const viewBox = [box.x, box.y, box.width, box.height].join(' ');
    const isCut = element.scrollWidth > element.clientWidth + 1 && style.overflowX === 'hidden';
    const whole = backdrop(style, box) + (isCut ? tag('svg', { ...place, viewBox }, content) : content);
    const opacity = unless('1', style.opacity);
    return opacity ? tag('g', { opacity }, whole) : whole;
  };

  const [width, height] = [origin.width, origin.height].map(Math.ceil);
  const { fontFamily } = getComputedStyle(root);
  const traced = tag('g', { 'font-family': fontFamily.replaceAll('"', "'") }, traceElement(root));
  return { title, width, height, content: tag('rect', { width, height, fill: background }) + traced };
}
