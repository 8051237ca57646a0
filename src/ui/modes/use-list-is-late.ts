import { useEffect, useState } from 'react';
import { useModes } from './mode-store.ts';

/** True for one frame when the first modes come, so that their curves are on screen before their rows are built. */
export function useListIsLate(): boolean {
  const hasList = useModes(({ modes, hasTotal }) => modes.length > 0 || hasTotal);
  const [hadList, setHadList] = useState(hasList);
  useEffect(() => {
    const request = requestAnimationFrame(() => setTimeout(() => setHadList(hasList)));
    return () => cancelAnimationFrame(request);
  }, [hasList]);
  return hasList && !hadList;
}
