import { lazy, Suspense, useEffect, useState } from 'react';
import { droppedFiles } from './dropped-files.ts';
import { report } from '../../state/messages.ts';
import { Boundary } from '../../ui/boundary.tsx';
import { endImport, startImport, useImporting } from './importing.ts';

const ImportDialog = lazy(() => import('./import-dialog.tsx'));

const isTyping = ({ target }: Event) =>
  target instanceof HTMLElement && target.closest('input, textarea, dialog') !== null;

/** Takes files dropped or pasted anywhere on the page, and text pasted outside a field. */
export function Importer() {
  const { files, opened } = useImporting();
  const [isDragging, setDragging] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ) => window.addEventListener(type, listener, { signal: listening.signal });
    on('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    });
    on('dragleave', (event) => event.relatedTarget === null && setDragging(false));
    on('drop', (event) => {
      setDragging(false);
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      droppedFiles(event.dataTransfer).then(startImport, report);
    });
    on('paste', (event) => {
      if (isTyping(event) || !event.clipboardData) return;
      const text = event.clipboardData.getData('text/plain');
      const pasted = [...event.clipboardData.files];
      if (text.trim() !== '') startImport([new File([text], 'Pasted text')]);
      else if (pasted.length > 0) startImport(pasted);
    });
    return () => listening.abort();
  }, []);

  return (
    <>
      {isDragging && <div className="drop-cover">Drop to open. Your files stay on this computer.</div>}
      {files && (
        <Boundary key={opened}>
          <Suspense>
            <ImportDialog files={files} onClose={endImport} />
          </Suspense>
        </Boundary>
      )}
    </>
  );
}
