/** A reader's side of the talk with its user. It goes on with the likeliest answer, so that there is a preview. */
import { InputError } from '../../design/errors.ts';
import { quote } from '../../design/text.ts';
import { listSome } from '../text/wording.ts';
import type { ImportAnswers, ImportQuestion } from './outcome.ts';

type Key = ImportQuestion['answer'];

export class Interview {
  readonly notes: string[] = [];
  private readonly asked: Map<Key, ImportQuestion> = new Map();

  constructor(readonly answers: ImportAnswers) {}

  get questions(): ImportQuestion[] {
    return [...this.asked.values()];
  }

  unanswered(urgency: ImportQuestion['urgency']): ImportQuestion[] {
    return this.questions.filter(
      (question) => question.urgency === urgency && !this.answers[question.answer],
    );
  }

  ask(question: Omit<ImportQuestion, 'kind'>): void {
    this.asked.set(question.answer, { kind: 'question', ...question });
  }

  /** Makes a question that was asked before more pressing, now that more is known. */
  press(answer: Key, urgency: ImportQuestion['urgency'], message: string): void {
    const question = this.asked.get(answer);
    if (question) this.ask({ ...question, urgency, message });
  }

  /**
   * The groups or layers to take, out of `all`. An answer may give them in any letter case, by number, or as one
   * list with commas.
   */
  chooseGroups(
    noun: 'group' | 'layer',
    all: readonly string[],
    { usual = all, byNumber }: { usual?: readonly string[]; byNumber?: ReadonlyMap<string, string> },
  ): ReadonlySet<string> {
    const byKey = new Map([...(byNumber ?? []), ...all.map((name) => [name.toLowerCase(), name] as const)]);
    const known = new Set(all);
    const find = (text: string): string | undefined =>
      known.has(text) ? text : byKey.get(text.trim().toLowerCase());
    const listed = listSome(all.map(quote), 20);
    const given = this.answers.groups
      ?.flatMap((text) => (find(text) === undefined ? text.split(',') : [text]))
      .map((text) => {
        const name = find(text);
        if (name === undefined)
          throw new InputError(`there is no ${noun} ${quote(text)}; the file has ${listed}`);
        return name;
      });
    const taken = given ?? usual;
    if (all.length > 1) {
      this.ask({
        answer: 'groups',
        noun,
        message: `the file has the ${noun}s ${listed}`,
        choices: all,
        taken,
        urgency: 'optional',
      });
    }
    if (given?.length === 0) throw new InputError(`choose at least one ${noun}`);
    return new Set(taken);
  }
}
