import { methodNamed } from '../../../methods/methods.ts';
import { chooseMethod } from '../../state/actions.ts';
import { useApp } from '../../state/store.ts';

/** Most methods were made to cut words, not to describe them, and a sample may open under one of those. */
export function MethodNote() {
  const method = useApp(({ view }) => view.method);
  if (method === 'auto') return null;
  return (
    <p className="small muted">
      This grammar follows from the cuts of {methodNamed(method).label}.{' '}
      <button type="button" className="link" onClick={() => chooseMethod('auto')}>
        Try the automatic method
      </button>
    </p>
  );
}
