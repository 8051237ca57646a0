import { chapters } from '../../src/lessons/index.ts';
import { expectReadable, picturesOf } from '../readable/least-sizes.ts';
import { test } from '../studio.ts';
import { Student } from './course-student.ts';

for (const { number, lessons } of chapters) {
  const tag = lessons === chapters[0].lessons ? '' : ' @slow';
  test(`a student does every step of chapter ${number}, the solver agrees, and it can be read on every screen${tag}`, async ({
    studio,
    page,
  }) => {
    test.setTimeout(120_000 * lessons.length);
    const student = new Student(studio);
    await page.goto(`./?lesson=${lessons[0].id}`);
    for (const lesson of lessons) {
      if (lesson !== lessons[0]) await page.getByRole('link', { name: `Next: ${lesson.title}` }).click();
      await test.step(lesson.id, () =>
        student.walk(lesson, (place, scene) => expectReadable(page, place, picturesOf(scene))),
      );
    }
  });
}
