import { Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { ExampleMenu } from '../examples/ExampleMenu.tsx';
import { RunIndicator } from '../run/RunIndicator.tsx';
import { toggleTheme, useTheme } from './theme.ts';

export function Header(): ReactElement {
  const isDark = useTheme() === 'dark';
  return (
    <header className="header">
      <h1 className="brand">
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" />
        <span>CMA Studio</span>
      </h1>
      <ExampleMenu />
      <RunIndicator />
      <IconButton
        label={isDark ? 'Light theme' : 'Dark theme'}
        icon={isDark ? Sun : Moon}
        onClick={toggleTheme}
      />
    </header>
  );
}
