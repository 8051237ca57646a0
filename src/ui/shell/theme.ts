/** Light or dark: the system's choice until the user makes another. */
import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'cma-studio.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function systemTheme(): Theme {
  return systemIsDark.matches ? 'dark' : 'light';
}

function storedTheme(): Theme | null {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : null;
  } catch {
    return null;
  }
}

export const useTheme = create<Theme>(() => storedTheme() ?? systemTheme());

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function startTheme(): void {
  apply(useTheme.getState());
  systemIsDark.addEventListener('change', () => apply(storedTheme() ?? systemTheme()));
}

export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  apply(theme);
  try {
    // Going back to the system's theme means following the system again.
    if (theme === systemTheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}

/** For drawings that CSS cannot reach. They match styles/theme.css. */
export const drawingColours: Readonly<
  Record<Theme, Readonly<Record<'ink' | 'muted' | 'grid' | 'panel', string>>>
> = {
  light: { ink: '#1b2230', muted: '#586275', grid: '#e9ecf1', panel: '#ffffff' },
  dark: { ink: '#e7eaf0', muted: '#9fa9bb', grid: '#262c38', panel: '#171b23' },
};
