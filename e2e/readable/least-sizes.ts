import type { Page } from '@playwright/test';
import type { Scene } from '../../src/design/scene.ts';
import { expect } from '../studio.ts';

export const SCREENS = {
  'upright phone': { width: 390, height: 720 },
  'phone on its side': { width: 844, height: 390 },
  projector: { width: 1280, height: 720 },
};

/** In pixels, as [selector, width, height]. A plot is measured between its axes, and a round chart across its disc. */
const LEAST: readonly (readonly [string, number, number])[] = [
  ['.chart-figure:not(:has(.xy2)) .plotclip > rect', 160, 100],
  ['.chart-figure:has(.xy2) .plotclip > rect', 160, 80],
  ['.chart-round .plotbg', 110, 110],
  ['.viewport:not(:has(.cuts)) > .panel-body', 260, 210],
  ['.tool-picture', 260, 140],
  ['.scene-panel > .panel-body', 150, 110],
  ['.table-panel', 220, 90],
  ['.thumbnail canvas', 80, 50],
];
const LEAST_TYPE = 11;

/** Pictures and type that are too small, and what lies where no scrolling reaches it. */
function faultsIn(page: Page): Promise<string[]> {
  return page.evaluate(
    ([least, leastType]) => {
      const faults: string[] = [];
      for (const [selector, width, height] of least) {
        for (const element of document.querySelectorAll(selector)) {
          const box =
            element instanceof SVGGraphicsElement && element.closest('clipPath')
              ? element.getBBox()
              : element.getBoundingClientRect();
          if (box.width < width || box.height < height)
            faults.push(`${selector}: ${Math.round(box.width)} × ${Math.round(box.height)}`);
        }
      }
      const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        const [text, owner] = [texts.currentNode.textContent?.trim(), texts.currentNode.parentElement!];
        // Indices and formulas have sizes of their own, which follow their line's.
        if (
          !text ||
          !owner.checkVisibility() ||
          owner.closest('sub, sup, .mode-index, .katex, .visually-hidden, #js-plotly-tester')
        )
          continue;
        const scale =
          owner instanceof SVGGraphicsElement
            ? Math.hypot(owner.getScreenCTM()!.a, owner.getScreenCTM()!.b)
            : 1;
        const size = scale * Number.parseFloat(getComputedStyle(owner).fontSize);
        if (size < leastType - 0.05)
          faults.push(`“${text}” in ${owner.parentElement?.getAttribute('class')}: ${size.toFixed(1)} px`);
      }
      const scrolls = (element: Element | null, along: 'overflowX' | 'overflowY'): boolean =>
        element !== null &&
        (getComputedStyle(element)[along] === 'auto' || scrolls(element.parentElement, along));
      for (const element of document.querySelectorAll(
        '.panel, .chart-figure, .chart-round, header button, .cursor-bar, .slide-steps',
      )) {
        const { left, right, bottom } = element.getBoundingClientRect();
        if (
          left < -1 ||
          right > innerWidth + 1 ||
          (bottom > innerHeight + 1 && !scrolls(element, 'overflowY'))
        )
          faults.push(`out of reach: ${element.outerHTML.slice(0, 80)}`);
      }
      for (const table of document.querySelectorAll('.mode-table-frame'))
        if (table.scrollWidth > table.clientWidth) faults.push('the table of modes is cut off');
      for (const area of document.querySelectorAll('.chart-area:has(.xtitle):has(.chart-tools)')) {
        const [title, tools] = ['.xtitle', '.chart-tools > :last-child'].map((selector) =>
          area.querySelector(selector)!.getBoundingClientRect(),
        );
        if (title.right > tools.left && title.bottom > tools.top + 4) faults.push('a title under the tools');
      }
      // A chart is drawn for the room that it has, a moment after that changes.
      for (const chart of document.querySelectorAll('.chart-area, .polar-plot, div.smith')) {
        const [drawn, own] = [
          chart.querySelector('.main-svg'),
          chart.querySelector('.chart-figure, .chart-round'),
        ];
        const widths = [drawn, own, chart].map((element) => element?.getBoundingClientRect().width ?? NaN);
        const isFitted =
          Math.abs(widths[0] - widths[1]) < 2 &&
          (chart.matches('.chart-area') ? Math.abs(widths[1] - widths[2]) < 2 : widths[1] < widths[2] + 1);
        if (!isFitted) faults.push(`not drawn: ${chart.className}`);
      }
      return [...new Set(faults)];
    },
    [LEAST, LEAST_TYPE] as const,
  );
}

/** At each of the three screens. `pictures` says what must be there to be measured. */
export async function expectReadable(page: Page, name: string, pictures: readonly string[]): Promise<void> {
  for (const selector of pictures) await expect(page.locator(selector).first()).toBeAttached();
  for (const [screen, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size);
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    await expect
      .configure({ soft: true })
      .poll(() => faultsIn(page), {
        message: `${name} on a ${screen}`,
        timeout: 20_000,
        intervals: [100],
      })
      .toEqual([]);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/${name.replaceAll(/\W+/g, '-')}-${size.width}.png`,
      });
  }
}

export const PICTURES = {
  body: '.viewport :is(.scene canvas, .cuts)',
  plots: '.plot-panel .main-svg',
  table: '.table-panel',
  modes: '.thumbnail canvas',
  cursor: '.cursor-bar',
} as const;

export function picturesOf(scene: Scene): string[] {
  if (scene.kind === 'explorer') return ['.explorer-panel'];
  return [
    ...(scene.tool ? ['.tool-view :is(.tool-picture, .main-svg)'] : []),
    ...scene.panels.map((panel) => PICTURES[panel]),
  ];
}
