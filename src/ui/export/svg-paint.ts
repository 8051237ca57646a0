/** Computed styles as plain SVG attributes, which programs other than browsers also read. */
import { escapeMarkup } from '../../formats/text/markup.ts';
import { compact, rounded } from '../../math/format.ts';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export function tag(name: string, attributes: Attributes, content: string = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${typeof value === 'number' ? rounded(value, 6) : escapeMarkup(value)}"`;
  });
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Takes `rgb(…)`, `rgba(…)` and `color(srgb …)`, the forms in which a browser gives this site's colours. */
export function paint(property: 'fill' | 'stroke', colour: string, opacity: string = '1'): Attributes {
  const numbers = colour.match(/[\d.]+(?:e-\d+)?/g)?.map(Number) ?? [];
  const [red, green, blue] = numbers;
  const alpha = (numbers[3] ?? 1) * Number(opacity);
  if (numbers.length < 3 || alpha === 0) return { [property]: 'none' };
  const channels = [red, green, blue].map((part) =>
    Math.round(colour.startsWith('color(') ? 255 * part : part),
  );
  return {
    [property]: `#${channels.map((part) => part.toString(16).padStart(2, '0')).join('')}`,
    [`${property}-opacity`]: alpha < 1 ? alpha : undefined,
  };
}

export const unless = (usual: string, value: string): string | undefined =>
  value === usual ? undefined : value;

export function font({ fontSize, fontWeight, fontVariantNumeric }: CSSStyleDeclaration): Attributes {
  return {
    'font-size': Number.parseFloat(fontSize),
    'font-weight': unless('400', fontWeight),
    style: fontVariantNumeric === 'normal' ? undefined : `font-variant-numeric:${fontVariantNumeric}`,
  };
}

/** From the middle of a line of text down to its baseline, in ems. Few programs honour `dominant-baseline`. */
export const MIDDLE_TO_BASELINE = 0.36;

function stroke(element: SVGGraphicsElement, style: CSSStyleDeclaration): Attributes {
  if (style.stroke === 'none') return {};
  const scale = style.vectorEffect === 'non-scaling-stroke' ? Math.abs(element.getCTM()?.a ?? 1) : 1;
  const lengths = (list: string): string | undefined =>
    list
      .match(/[\d.]+/g)
      ?.map((length) => compact(Number(length) / scale, 3))
      .join(' ');
  return {
    ...paint('stroke', style.stroke, style.strokeOpacity),
    'stroke-width': lengths(style.strokeWidth),
    'stroke-dasharray': lengths(style.strokeDasharray),
    'stroke-linecap': unless('butt', style.strokeLinecap),
    'stroke-linejoin': unless('miter', style.strokeLinejoin),
  };
}

const GEOMETRY = /^(?:dy?|points|[cr]?[xy][12]?|r|width|height|transform|id|clip-path)$/;
const CONTAINERS = new Set(['g', 'clipPath', 'defs']);

/** A node within an `svg`, with the look that the style sheets give it. */
export function inlined(node: Node): string {
  if (!(node instanceof SVGElement)) return escapeMarkup(node.textContent ?? '');
  const style = getComputedStyle(node);
  if (style.display === 'none') return '';
  const own = [...node.attributes].filter(({ name }) => GEOMETRY.test(name));
  const attributes = {
    ...Object.fromEntries(own.map(({ name, value }) => [name, value])),
    opacity: unless('1', style.opacity),
  };
  const content = [...node.childNodes].map(inlined).join('');
  if (CONTAINERS.has(node.tagName) || !(node instanceof SVGGraphicsElement))
    return tag(node.tagName, attributes, content);
  const look = { ...attributes, ...paint('fill', style.fill, style.fillOpacity), ...stroke(node, style) };
  if (node.tagName === 'tspan') return tag('tspan', { ...look, ...font(style) }, content);
  if (node.tagName !== 'text') return tag(node.tagName, look, content);
  const setting = {
    ...font(style),
    dy:
      style.dominantBaseline === 'central'
        ? MIDDLE_TO_BASELINE * Number.parseFloat(style.fontSize)
        : undefined,
    'text-anchor': unless('start', style.textAnchor),
    'paint-order': unless('normal', style.paintOrder),
  };
  return tag('text', { ...look, ...setting }, content);
}
