import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { dismiss, useMessages } from '../shell/messages.ts';

export function Messages(): ReactElement {
  const messages = useMessages((state) => state.messages);
  return (
    <aside className="messages" aria-label="Messages" aria-live="polite">
      {messages.map((message) => (
        <div key={message.text} className="message" data-tone={message.tone}>
          <p>{message.text}</p>
          {message.action && (
            <Button
              onClick={() => {
                dismiss(message);
                message.action?.run();
              }}
            >
              {message.action.label}
            </Button>
          )}
          <IconButton label="Dismiss" icon={X} onClick={() => dismiss(message)} />
        </div>
      ))}
    </aside>
  );
}
