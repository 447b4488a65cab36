import type { ReactNode } from 'react';
import { report } from '../../state/messages.ts';
import './export.css';

interface Props {
  children: ReactNode;
  /** The format, in small type. */
  kind: string;
  disabled?: boolean;
  run(): Promise<void>;
}

export function Choice({ children, kind, disabled, run }: Props) {
  return (
    <button type="button" className="menu-item" disabled={disabled} onClick={() => run().catch(report)}>
      {children} <span className="small muted">{kind}</span>
    </button>
  );
}
