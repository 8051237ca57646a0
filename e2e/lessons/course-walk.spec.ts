import { chapters } from '../../src/lessons/index.ts';
import { test } from '../studio.ts';
import { Student } from './course-student.ts';

for (const { number, lessons } of chapters) {
  test(`a student does every step of chapter ${number}, and the solver agrees`, async ({ studio, page }) => {
    test.setTimeout(120_000 * lessons.length);
    const student = new Student(studio);
    await page.goto(`./?lesson=${lessons[0].id}`);
    for (const lesson of lessons) {
      if (lesson !== lessons[0]) await page.getByRole('link', { name: `Next: ${lesson.title}` }).click();
      await test.step(lesson.id, () => student.walk(lesson));
    }
  });
}
