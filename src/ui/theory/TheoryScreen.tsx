import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { navigate, useRoute, type Query } from '../shell/route.ts';
import { RouteLink } from '../shell/RouteLink.tsx';
import type { ExplorerDefinition, Settings } from './definition.ts';
import { Explorer } from './Explorer.tsx';
import { explorers, findExplorer, SECTION_TITLES } from './registry.ts';
import { changedSettings } from './settings.ts';
import './theory.css';

/** Browsers refuse an address that is rewritten at every move of a slider. */
const ADDRESS_DELAY_MS = 200;

function Contents({ current }: { current: string }): ReactElement {
  const list = useRef<HTMLElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [current]);
  return (
    <nav ref={list} className="theory-contents scrolls" aria-label="Closed forms by section">
      {Object.entries(SECTION_TITLES).map(([section, title]) => (
        <div key={section}>
          <p>
            <span>{section}</span> {title}
          </p>
          <ul>
            {explorers
              .filter(
                (explorer) => explorer.section === section || explorer.section.startsWith(`${section}.`),
              )
              .map(({ id, title: name }) => (
                <li key={id}>
                  <RouteLink to={{ theory: id }} aria-current={id === current ? 'page' : undefined}>
                    {name}
                  </RouteLink>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}

function Heading({ explorer, onReset }: { explorer: ExplorerDefinition; onReset: () => void }): ReactElement {
  return (
    <div className="theory-heading">
      <div>
        <h2>
          {explorer.title} <span className="muted">Section {explorer.section}</span>
        </h2>
        <p className="muted">{explorer.summary}</p>
      </div>
      {explorer.example && (
        <RouteLink className="button" to={{ example: explorer.example }}>
          Open in the studio
        </RouteLink>
      )}
      <Button onClick={onReset}>Reset</Button>
    </div>
  );
}

export default function TheoryScreen(): ReactElement {
  const query = useRoute((route) => route.query);
  const id = query.theory || explorers[0].id;
  const explorer = findExplorer(id);
  // Settings that the address has yet to take. Going to another address drops them.
  const [edit, setEdit] = useState<{ query: Query; settings: Settings } | null>(null);
  const unsaved = edit?.query === query ? edit.settings : null;

  useEffect(() => {
    // A lecture takes its view from the address, which must therefore name the explorer.
    if (query.theory === '') navigate({ ...query, theory: id }, { replace: true });
  }, [query, id]);

  useEffect(() => {
    if (!explorer || !unsaved) return;
    const save = (): void =>
      navigate({ theory: explorer.id, ...changedSettings(explorer, unsaved) }, { replace: true });
    const timer = setTimeout(save, ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [explorer, unsaved]);

  return (
    <main className="theory">
      <Contents current={id} />
      <div className="theory-page">
        {explorer && <Heading explorer={explorer} onReset={() => navigate({ theory: id })} />}
        <div className="panel-body">
          <Explorer
            id={id}
            settings={unsaved ?? query}
            onChange={(settings) => setEdit({ query, settings })}
          />
        </div>
      </div>
    </main>
  );
}
