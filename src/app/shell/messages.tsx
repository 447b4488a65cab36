import { dismiss } from '../state/messages.ts';
import { useApp } from '../state/store.ts';

export function Messages() {
  const messages = useApp((state) => state.messages);
  return messages.map((message) => (
    <div
      key={message.text}
      role={message.kind === 'error' ? 'alert' : 'status'}
      className={`message row ${message.kind}-message`}
    >
      <p className="grow">{message.text}</p>
      {message.action && (
        <button
          type="button"
          onClick={() => {
            dismiss(message);
            message.action?.run();
          }}
        >
          {message.action.label}
        </button>
      )}
      <button type="button" className="quiet" aria-label="Dismiss" onClick={() => dismiss(message)}>
        ×
      </button>
    </div>
  ));
}
