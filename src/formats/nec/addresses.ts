/** Finds the segments that a card names by tag and number, or by 4nec2's percentage of the wire. */
import { quote } from '../../design/text.ts';
import type { Fields } from './card.ts';
import type { Segment } from './segments.ts';

export class Addresses {
  /** Tag 0 numbers all the segments. */
  private readonly byTag: Map<number, Segment[]>;

  constructor(readonly all: readonly Segment[]) {
    this.byTag = new Map([[0, [...all]]]);
    for (const segment of all.filter(({ wire }) => wire.tag !== 0)) {
      const tagged = this.byTag.get(segment.wire.tag) ?? [];
      tagged.push(segment);
      this.byTag.set(segment.wire.tag, tagged);
    }
  }

  /** The tag is in field `at`, and the segment in the next. */
  one(fields: Fields, at: number): Segment {
    const tagged = this.tagged(fields, at);
    return tagged[this.numberIn(fields, at, at + 1, tagged.length) - 1];
  }

  /** The tag, the first segment and the last. A last of 0 is the first, and a first of 0 means all of a tag. */
  range(fields: Fields, at: number, notes: string[]): readonly Segment[] {
    const tagged = this.tagged(fields, at);
    const isBlank = (index: number): boolean =>
      !fields.text(index).endsWith('%') && fields.integer(index) === 0;
    if (isBlank(at + 1) && (isBlank(at + 2) || fields.integer(at) !== 0)) return tagged;
    const first = isBlank(at + 1) ? 1 : this.numberIn(fields, at, at + 1, tagged.length);
    if (!fields.text(at + 2).endsWith('%') && fields.integer(at + 2) > tagged.length) {
      notes.push(
        fields.card.says(`its range runs past the last segment, and ends there, at ${tagged.length}.`),
      );
      return tagged.slice(first - 1);
    }
    const last = isBlank(at + 2) ? first : this.numberIn(fields, at, at + 2, tagged.length);
    if (last < first) throw fields.card.fault(`the last segment, ${last}, comes before the first, ${first}`);
    return tagged.slice(first - 1, last);
  }

  private tagged(fields: Fields, at: number): Segment[] {
    const tag = fields.integer(at);
    const tagged = this.byTag.get(tag);
    if (!tagged) throw fields.card.fault(`no wire has the tag ${tag}`);
    return tagged;
  }

  private numberIn(fields: Fields, tagAt: number, at: number, count: number): number {
    const text = fields.text(at);
    if (text.endsWith('%')) {
      const percent = fields.term(at, text.slice(0, -1)).value;
      if (percent < 0 || percent > 100) throw fields.card.fault(`${quote(text)} is not from 0% to 100%`);
      return Math.max(1, Math.ceil((percent * count) / 100 - 1e-9));
    }
    const number = fields.integer(at);
    if (number >= 1 && number <= count) return number;
    const tag = fields.integer(tagAt);
    throw fields.card.fault(
      `there is no segment ${number}: ${tag === 0 ? 'the structure' : `tag ${tag}`} has ${count}`,
    );
  }
}
