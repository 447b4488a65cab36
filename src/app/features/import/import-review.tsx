import { useMemo, useState } from 'react';
import type { ReadOptions } from '../../../formats/read-options.ts';
import { plural } from '../../../support/text.ts';
import { openCorpus } from '../../state/corpus.ts';
import { addTexts } from '../../state/edit-corpus.ts';
import { OWN_CORPUS_VIEW } from '../../state/own-corpus.ts';
import { useApp } from '../../state/store.ts';
import { useImporting } from './importing.ts';
import { KeyOffer } from './key-offer.tsx';
import { PreviewPane } from './preview-pane.tsx';
import { ReadingSettings } from './reading-settings.tsx';
import { causeOf, useReading } from './use-reading.ts';

interface Props {
  files: File[];
  onBack(): void;
  onClose(): void;
}

export function ImportReview({ files, onBack, onClose }: Props) {
  const [chosen, setOptions] = useState<ReadOptions>({});
  const [isAdding, setAdding] = useState(useImporting.getState().isAdding ?? false);
  // As they were when the dialog opened, so that the files are not read again while it closes.
  const [{ corpus, project }] = useState(useApp.getState);
  const mayAdd = isAdding || (corpus?.sample === undefined && project?.keep !== 'never');
  const options = useMemo(
    () => (isAdding ? { ...chosen, ...corpus?.orthography } : chosen),
    [chosen, isAdding, corpus],
  );
  const [opening, setOpening] = useState<{ json: Blob; failure?: string }>();
  const { preview, isGlimpse = false, json, refusal, done } = useReading(files, options);
  const change = (changes: ReadOptions) => setOptions({ ...chosen, ...changes });
  const isBusy = !json && !refusal;
  const attempt = opening?.json === json ? opening : undefined;
  const problem = refusal ?? attempt?.failure;

  async function open(json: Blob) {
    setOpening({ json });
    try {
      await (isAdding ? addTexts(json) : openCorpus(json, { view: OWN_CORPUS_VIEW }));
    } catch (error) {
      return setOpening({ json, failure: causeOf(error as Error) });
    }
    onClose();
  }

  return (
    <>
      <p className="muted clip">
        <bdi>{files[0].name}</bdi>
        {files.length > 1 && ` and ${plural(files.length - 1, 'other file')}`}
      </p>
      {mayAdd && (
        <label>
          <input type="checkbox" checked={isAdding} onChange={({ target }) => setAdding(target.checked)} />
          <span>
            Add to the open project, <bdi>“{project?.name}”</bdi>, keeping its decisions and orthography
          </span>
        </label>
      )}
      <div className="import-body">
        <ReadingSettings
          options={options}
          preview={preview}
          refusal={refusal}
          isAdding={isAdding}
          onChange={change}
        />
        <div className="import-preview" role="region" aria-label="Preview" aria-busy={isBusy} tabIndex={0}>
          {problem && (
            <p role="alert" className="note warn import-refusal">
              {problem}
            </p>
          )}
          {files.length === 1 && preview?.formats.includes('key') && (
            <KeyOffer file={files[0]} onClose={onClose} />
          )}
          {preview && !refusal && (
            <PreviewPane preview={preview} isGlimpse={isGlimpse} isAdding={isAdding} onChange={change} />
          )}
        </div>
      </div>
      <div className="import-actions row">
        <button type="button" onClick={onBack}>
          Choose other files…
        </button>
        <div className="row grow muted" role="status">
          {isBusy && (
            <>
              <progress aria-label="Reading" value={done} /> Reading…
            </>
          )}
          {json && <span className="visually-hidden">The preview is ready.</span>}
        </div>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
        <button
          type="button"
          className="primary"
          disabled={!json || (attempt && !attempt.failure)}
          onClick={() => json && open(json)}
        >
          {isAdding ? 'Add to project' : 'Open corpus'}
        </button>
      </div>
    </>
  );
}
