/** Does what a step asks with the page's own controls, from the lesson's data. */
import type { Locator } from '@playwright/test';
import type { Scene } from '../../src/design/scene.ts';
import { findExample } from '../../src/examples/index.ts';
import type { Change, Lesson, Settings, Setup, Step } from '../../src/lessons/lesson.ts';
import { scenesOf } from '../../src/lessons/scenes.ts';
import { findExplorer } from '../../src/ui/theory/registry.ts';
import { boxOf, expect, type Studio } from '../studio.ts';
import { EXPECTED, type Expected } from './course-expected.ts';

export class Student {
  readonly text: Locator;
  readonly outcome: Locator;

  constructor(readonly studio: Studio) {
    this.text = studio.page.getByRole('article', { name: 'This step' });
    this.outcome = this.text.locator('.outcome');
  }

  /** Labels hold subscripts, TeX and unbreakable spaces, so only their letters and digits are compared. */
  option(label: string): Locator {
    const letters = Array.from(label.replaceAll(/[^\p{L}\d']/gu, ''));
    const text = new RegExp(`^(Linear,\\s)?${letters.join('[^\\p{L}\\d]*')}(y*|°)$`, 'u');
    return this.text.locator('.option').filter({ hasText: text });
  }

  async reading(name: string): Promise<number> {
    return Number(await this.outcome.locator(`[data-name="${name}"]`).first().getAttribute('data-value'));
  }

  async predict(answer: Expected['answers'][number]): Promise<void> {
    if (typeof answer === 'number') await this.text.getByRole('textbox').fill(String(answer));
    else for (const label of answer!) await this.option(label).click();
    await expect(this.outcome).toBeHidden();
    await this.studio.button('Commit').click();
  }

  /** A click on the track, and then the arrow keys. */
  private async slide(label: string, target: number): Promise<void> {
    const thumb = this.studio.page.getByRole('slider', { name: label, exact: true });
    const read = async (part: string) => Number(await thumb.getAttribute(`aria-value${part}`));
    const [min, max] = [await read('min'), await read('max')];
    if (target === min || target === max) return thumb.press(target === min ? 'Home' : 'End');
    const { page } = this.studio;
    const { x, y, width, height } = await boxOf(page.locator('.slider').filter({ has: thumb }));
    await page.mouse.move(x + (width * (target - min)) / (max - min), y + height / 2);
    // A goal is judged when the slider is let go.
    await page.mouse.down();
    for (let now = await read('now'); now !== target; now = await read('now'))
      await thumb.press(now < target ? 'ArrowRight' : 'ArrowLeft');
    await page.mouse.up();
  }

  private async set(setup: Setup, name: string, value: Settings[string]): Promise<void> {
    const { studio } = this;
    if ('explorer' in setup) {
      const control = findExplorer(setup.explorer)!.controls.find(({ key }) => key === name)!;
      if (control.kind === 'slider') return this.slide(control.label, Number(value));
      if (Object.keys(control.options).length <= 3)
        return studio.choice(control.options[String(value)]).click();
      await studio.page.getByRole('combobox', { name: control.label }).selectOption(String(value));
      return;
    }
    if (typeof value !== 'number') {
      const state = { true: 'on', false: 'off' }[String(value)] ?? String(value);
      const group = studio.page.getByRole('radiogroup', { name: `State of ${name}` });
      return group.getByRole('radio', { name: state }).click();
    }
    const { parameters } = findExample(setup.example)!.document;
    await studio.type(parameters.find((parameter) => parameter.name === name)!.label!, String(value));
  }

  private async takeAdvice({ feedKind, frequencyHz }: NonNullable<Change['advice']>): Promise<void> {
    const { page } = this.studio;
    if (feedKind) await page.getByRole('radio', { name: feedKind }).click();
    if (frequencyHz) await this.studio.type('Resonate at', `${frequencyHz} Hz`);
    await page.getByRole('button', { name: /^(Place|Apply) / }).click();
  }

  async change({ setup }: Step, { settings = {}, example, frequencyHz, advice }: Change): Promise<void> {
    if (example) await this.studio.button('Change the design').click();
    for (const [name, value] of Object.entries(settings)) await this.set(setup, name, value);
    if (frequencyHz) await this.studio.type('Frequency', `${frequencyHz} Hz`);
    if (advice) await this.takeAdvice(advice);
  }

  private async check(place: string, [, name, figure, tolerance]: Expected['figure']): Promise<void> {
    const value = typeof figure === 'number' ? figure : await figure((other) => this.reading(other));
    expect
      .soft(Math.abs((await this.reading(name)) / value - 1), `${place}: ${name}`)
      .toBeLessThan(tolerance);
  }

  /** From its first step to its takeaway. `look` is called on each step, before its task and after it. */
  async walk({ id, steps }: Lesson, look?: (place: string, scene: Scene) => Promise<void>): Promise<void> {
    const { answers, figure } = EXPECTED[id];
    const { page } = this.studio;
    expect(answers).toHaveLength(steps.length);
    for (const [index, step] of steps.entries()) {
      const { task } = step;
      const place = `${id} ${index + 1}`;
      await expect(this.text.getByRole('heading'), place).toHaveText(step.title);
      if (task.kind === 'goal')
        await expect(this.text.locator('.gauges'), place).toHaveAttribute('aria-busy', 'false');
      else if ('example' in step.setup) await expect(this.studio.status, place).toContainText('Solved in');
      await look?.(`${place} before`, scenesOf(step).start);
      await expect(this.outcome, place).toBeHidden();
      if (task.kind !== 'goal') await this.predict(answers[index]);
      await this.change(step, task.kind === 'goal' ? task.solution : (task.trial ?? {}));

      await expect(this.outcome, place).toBeVisible();
      expect.soft(await this.outcome.getAttribute('data-right'), place).toBe('true');
      expect
        .soft(await this.text.locator('.prose .reading:not([data-value]), .moved-on').count(), place)
        .toBe(0);
      if (figure[0] === index + 1) await this.check(place, figure);

      await look?.(`${place} after`, scenesOf(step).revealed);
      await page.getByRole('link', { name: 'Next', exact: true }).click();
    }
    await expect(page.getByRole('heading', { name: 'What to take away' })).toBeVisible();
    await expect(page.getByText('Still to do')).toBeHidden();
  }
}
