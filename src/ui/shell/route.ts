/** The address's query, which says which screen is on show. */
import { create } from 'zustand';

export type Query = Readonly<Record<string, string | undefined>>;

function currentQuery(): Query {
  return Object.fromEntries(new URLSearchParams(location.search));
}

export const useRoute = create<{ readonly query: Query }>(() => ({ query: currentQuery() }));

/** Relative, so that it works under any path. */
export function addressOf(query: Query): string {
  const entries = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return entries.length > 0 ? `?${new URLSearchParams(entries)}` : location.pathname;
}

/** With `replace`, the browser's Back button skips the place being left. */
export function navigate(
  query: Query,
  { replace = false, fragment = '' }: { replace?: boolean; fragment?: string } = {},
): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', addressOf(query) + fragment);
  useRoute.setState({ query: currentQuery() });
}

export type Screen = 'studio' | 'theory' | 'course' | 'presenter';

export function screenOf(query: Query): Screen {
  if ('present' in query || 'embed' in query) return 'presenter';
  if ('lesson' in query) return 'course';
  return 'theory' in query ? 'theory' : 'studio';
}

addEventListener('popstate', () => useRoute.setState({ query: currentQuery() }));
