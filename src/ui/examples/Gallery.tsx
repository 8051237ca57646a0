import { Search } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { examples, THESIS_CITATION, type Example } from '../../examples/index.ts';
import { Notice } from '../controls/Notice.tsx';
import { useDesign } from '../session/design-store.ts';
import { byChapter } from './chapters.ts';
import { ExampleCard } from './ExampleCard.tsx';
import { bestMatch, searchExamples } from './search.ts';

/** The card that an arrow key leads to. Up and down keep to the nearest column. */
function neighbour(cards: readonly HTMLElement[], from: HTMLElement, key: string): HTMLElement | undefined {
  const index = cards.indexOf(from);
  if (key === 'ArrowLeft' || key === 'ArrowRight') return cards[index + (key === 'ArrowLeft' ? -1 : 1)];
  const { left, top } = from.getBoundingClientRect();
  const ahead = (key === 'ArrowDown' ? cards.slice(index) : cards.slice(0, index).toReversed())
    .map((card) => ({ card, box: card.getBoundingClientRect() }))
    .filter(({ box }) => box.top !== top);
  const row = ahead.filter(({ box }) => box.top === ahead[0].box.top);
  return row.toSorted((a, b) => Math.abs(a.box.left - left) - Math.abs(b.box.left - left)).at(0)?.card;
}

export function Gallery({ onChoose }: { onChoose: (example: Example) => void }): ReactElement {
  const [query, setQuery] = useState('');
  const openId = useDesign(({ example }) => example?.id);
  const searchBox = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => searchBox.current?.focus(), []);

  const chapters = byChapter(searchExamples(examples, query));
  const found = chapters.flatMap((chapter) => chapter.examples);
  const best = query.trim() === '' ? undefined : bestMatch(found, query);
  const cards = (): HTMLElement[] => [...(list.current?.querySelectorAll('button') ?? [])];

  const onSearchKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && best) onChoose(best);
    else if (event.key === 'ArrowDown') cards().at(0)?.focus();
    else return;
    event.preventDefault();
  };
  const onListKey = (event: KeyboardEvent): void => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof HTMLButtonElement)) return;
    if (key.startsWith('Arrow')) {
      event.preventDefault();
      (neighbour(cards(), target, key) ?? (key === 'ArrowUp' ? searchBox.current : null))?.focus();
    } else if (/^(\S|Backspace)$/.test(key)) searchBox.current?.focus();
  };

  return (
    <>
      <div className="gallery-search">
        <label className="field-box">
          <Search className="muted" aria-hidden />
          <input
            ref={searchBox}
            type="search"
            aria-label="Search the examples"
            placeholder="Search by name, section or effect, such as loop, 6.4 or notch"
            value={query}
            onChange={({ target }) => {
              setQuery(target.value);
              list.current?.scrollTo({ top: 0 });
            }}
            onKeyDown={onSearchKey}
          />
        </label>
        <output className="muted">
          {found.length} of {examples.length}
        </output>
      </div>
      <div ref={list} className="gallery-list scrolls" role="presentation" onKeyDown={onListKey}>
        {found.length === 0 && (
          <Notice title="No example matches">Try fewer words, or a section such as 4.3.</Notice>
        )}
        {chapters.map((chapter) => (
          <section key={chapter.title} aria-label={chapter.title}>
            <h3>{chapter.title}</h3>
            <div className="gallery-cards">
              {chapter.examples.map((example) => (
                <ExampleCard
                  key={example.id}
                  example={example}
                  isOpen={example.id === openId}
                  isBest={example === best}
                  onChoose={onChoose}
                />
              ))}
            </div>
          </section>
        ))}
      </div>
      <p className="gallery-source muted">Sections are those of {THESIS_CITATION}.</p>
    </>
  );
}
