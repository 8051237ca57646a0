import { Check, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';

/** Text to pass on. Where the clipboard is refused, it can still be selected. */
export function CopyField({ label, text }: { label: string; text: string }): ReactElement {
  const [outcome, setOutcome] = useState<'copied' | 'refused' | null>(null);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  };
  return (
    <>
      <div className="dialog-row">
        <span className="field-box">
          <input aria-label={label} readOnly value={text} onFocus={(event) => event.target.select()} />
        </span>
        <Button data-first-focus disabled={!text} onClick={() => void copy()}>
          {outcome === 'copied' ? <Check aria-hidden /> : <Copy aria-hidden />}
          <span aria-live="polite">{outcome === 'copied' ? 'Copied' : 'Copy'}</span>
        </Button>
      </div>
      {outcome === 'refused' && (
        <p role="alert">The browser refused. Click the text, and copy it yourself.</p>
      )}
    </>
  );
}
