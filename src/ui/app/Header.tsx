import { Moon, Sun, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { restoreExample, useDesign } from '../design/design-store.ts';
import { ExampleMenu } from '../examples/ExampleMenu.tsx';
import { RunIndicator } from '../run/RunIndicator.tsx';
import { toggleTheme, useTheme } from './theme.ts';

export function Header(): ReactElement {
  const isDark = useTheme() === 'dark';
  const isEdited = useDesign((state) => state.document !== state.example.document);
  return (
    <header className="header">
      <h1 className="brand">
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" />
        <span>CMA Studio</span>
      </h1>
      <ExampleMenu />
      {isEdited && (
        <button
          type="button"
          className="button restore"
          aria-label="Restore the example"
          onClick={restoreExample}
        >
          <Undo2 aria-hidden /> <span>Restore</span>
        </button>
      )}
      <RunIndicator />
      <IconButton
        label={isDark ? 'Light theme' : 'Dark theme'}
        icon={isDark ? Sun : Moon}
        onClick={toggleTheme}
      />
    </header>
  );
}
