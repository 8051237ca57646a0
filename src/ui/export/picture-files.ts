import { escapeMarkup } from '../../formats/text/markup.ts';
import type { Drawing } from './flatten.ts';
import { dataAddress, fontFaces } from './fonts.ts';
import { tag } from './svg-paint.ts';

/** Pixels of a PNG for each of the screen's: about 300 dpi across a page. */
export const PNG_SCALE = 3;
const FONT_WAIT_MS = 250;

export function svgMarkup({ title, width, height, content }: Drawing, css: string = ''): string {
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    role: 'img',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  return tag('svg', frame, tag('title', {}, escapeMarkup(title)) + (css && tag('style', {}, css)) + content);
}

export async function asSvg(drawing: Drawing): Promise<Blob> {
  const markup = svgMarkup(drawing, await fontFaces(drawing.content));
  return new Blob([`<?xml version="1.0" encoding="UTF-8"?>\n${markup}\n`], { type: 'image/svg+xml' });
}

export async function asPng(drawing: Drawing): Promise<Blob> {
  const image = Object.assign(new Image(), { src: await dataAddress(await asSvg(drawing)) });
  await image.decode();
  const [width, height] = [drawing.width, drawing.height].map((pixels) => PNG_SCALE * pixels);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const draw = (): void => canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  // An image's own fonts may load only once it is drawn, and no event says when they have.
  draw();
  await new Promise((resolve) => setTimeout(resolve, FONT_WAIT_MS));
  draw();
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not make the picture.');
  return png;
}
