/** The choices that a file leaves to its user. A reader goes on with the likeliest answer, so that there is a preview. */
import { InputError } from '../../design/errors.ts';
import { listSome, quote } from '../../design/text.ts';
import type { LengthUnit } from '../../design/units.ts';

/** A pixel is 1/96 of an inch, and a point 1/72. */
export type FileUnit = LengthUnit | 'px' | 'pt';

export interface ImportAnswers {
  /** The length that 1 in the file stands for. It replaces the unit that a drawing states. */
  readonly unit?: FileUnit;
  /** The groups of a mesh, or the layers of a drawing, to take. */
  readonly groups?: readonly string[];
  /** Whether a thin solid becomes one sheet, or keeps both its faces and its sides. */
  readonly thinSolid?: 'sheet' | 'solid';
  /** Whether a mesh of a few flat faces becomes editable sheets. By default only an STL does. */
  readonly flat?: 'sheet' | 'mesh';
  /** Whether a drawn line with a width is the outline of metal, a track of metal, or nothing. */
  readonly strokes?: 'outline' | 'track' | 'ignore';
  /** Takes a perfect ground in place of a deck's real one. */
  readonly perfectGround?: boolean;
  /** For a file that names no frequencies. An end that is left out is chosen to suit the body's size. */
  readonly band?: { readonly fromHz?: number; readonly toHz?: number };
  /** Splits the triangles of a mesh that is too coarse for the band. */
  readonly refine?: boolean;
}

export interface ImportQuestion {
  readonly kind: 'question';
  /** The key of ImportAnswers that settles it. */
  readonly answer: Exclude<keyof ImportAnswers, 'band'>;
  /** States the case, as a clause with no full stop. */
  readonly message: string;
  /** Empty where the answer is yes or no. */
  readonly choices: readonly string[];
  /** What the file calls the choices of `groups`. */
  readonly noun?: 'group' | 'layer';
  /** The answer that holds: the one given, or else the likeliest. */
  readonly taken: readonly string[];
  /** Without an answer, a `required` question stops the import, and an `advised` one deserves a warning. */
  readonly urgency: 'required' | 'advised' | 'optional';
}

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
