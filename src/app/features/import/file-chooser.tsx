import { type ChangeEvent, useState } from 'react';
import { isClutter } from '../../../formats/clutter.ts';

interface Props {
  onChoose(files: File[]): void;
  onClose(): void;
}

export function FileChooser({ onChoose, onClose }: Props) {
  const [text, setText] = useState('');
  const [isEmptyFolder, setEmptyFolder] = useState(false);

  function choose({ target }: ChangeEvent<HTMLInputElement>) {
    const inFolder = (file: File) => file.webkitRelativePath.replace(/^[^/]*/, '');
    const files = [...(target.files ?? [])].filter((file) => !isClutter(inFolder(file)));
    setEmptyFolder(files.length === 0 && target.webkitdirectory);
    if (files.length > 0) onChoose(files);
  }

  return (
    <>
      <div className="import-target stack">
        <p>Drop files or a folder here, or choose them. They stay on this computer.</p>
        <div className="row">
          <label className="import-picker primary">
            Choose files…
            <input type="file" multiple aria-label="Files" onChange={choose} />
          </label>
          <label className="import-picker">
            Choose a folder…
            <input type="file" aria-label="Folder" {...{ webkitdirectory: '' }} onChange={choose} />
          </label>
        </div>
        {isEmptyFolder && (
          <p role="alert" className="warn">
            That folder has no files.
          </p>
        )}
        <p className="small muted">
          Text, word lists, spreadsheets, Word and web pages; Toolbox, FLEx, ELAN, Praat and CHAT; USFM, LIFT,
          CoNLL-U, TEI and subtitles. In any script, zipped or not.
        </p>
      </div>
      <label className="import-field">
        Or paste a text or a word list
        <textarea
          rows={6}
          dir="auto"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <div className="import-actions row">
        <button type="button" onClick={onClose}>
          Cancel
        </button>
        <button
          type="button"
          disabled={!text.trim()}
          onClick={() => onChoose([new File([text], 'Pasted text')])}
        >
          Preview the text
        </button>
      </div>
    </>
  );
}
