import { useState } from 'react';
import type { TextRow } from '../../../engine/queries/edit-corpus.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { edits, removeText, renameText } from '../../state/edit-corpus.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { Modal } from '../../ui/modal.tsx';
import { Pager } from '../../ui/pager.tsx';
import { startImport } from '../import/importing.ts';
import { useManagingTexts } from '../project/managing-texts.ts';
import { OrthographyForm } from './orthography-form.tsx';
import './texts.css';

const PAGE = 6;

const sizeOf = ({ types, lines, analysed }: TextRow) =>
  [
    lines > 0
      ? plural(lines, 'line') + (analysed > 0 ? `, ${formatCount(analysed)} analysed` : '')
      : 'word list',
    plural(types, 'different word'),
  ].join(' · ');

interface RowProps {
  row: TextRow;
  canRemove: boolean;
  attempt(change: Promise<void>, done: string): void;
}

function Row({ row, canRemove, attempt }: RowProps) {
  const { index, name } = row;
  function rename(field: HTMLInputElement) {
    const typed = field.value.trim();
    if (typed === '') field.value = name;
    else if (typed !== name) attempt(renameText(index, typed), `Renamed “${name}” to “${typed}”.`);
  }
  return (
    <li className="row wrap">
      <input
        className="text-name"
        dir="auto"
        aria-label={`Name of text ${index + 1}`}
        defaultValue={name}
        onBlur={({ target }) => rename(target)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <span className="text-size small muted">{sizeOf(row)}</span>
      <button
        type="button"
        aria-label={`Remove ${name}`}
        disabled={!canRemove}
        onClick={() => attempt(removeText(row), `Removed “${name}”.`)}
      >
        Remove
      </button>
    </li>
  );
}

const onClose = () => useManagingTexts.setState(false);

export default function TextsDialog() {
  const corpus = useApp((state) => state.corpus);
  const [from, setFrom] = useState(0);
  // The page's own messages are behind the dialog.
  const [outcome, setOutcome] = useState<{ text: string; isProblem?: boolean }>();
  const [waiting, setWaiting] = useState(0);
  const { data, isStale } = useQuery(edits.texts, { from, to: from + PAGE });
  if (data && from > 0 && from >= data.total) setFrom(from - PAGE);

  function attempt(change: Promise<void>, done: string) {
    setWaiting((count) => count + 1);
    void change
      .then(
        () => setOutcome({ text: `${done} To take it back, close this and click Undo.` }),
        (error: Error) => setOutcome({ text: error.message, isProblem: true }),
      )
      .finally(() => setWaiting((count) => count - 1));
  }
  function add() {
    onClose();
    startImport([], { isAdding: true });
  }
  const isBusy = waiting > 0 || isStale;

  return (
    <Modal title="Texts and orthography" onClose={onClose}>
      <p className="muted">Your decisions, keys and settings stay as the texts change.</p>
      <ul className="plain-list" aria-label="Texts" aria-busy={isBusy}>
        {data?.rows.map((row) => (
          <Row
            key={`${row.index} ${row.name}`}
            row={row}
            canRemove={data.total > 1 && !isBusy}
            attempt={attempt}
          />
        ))}
      </ul>
      <div className="row wrap small">
        <span className="grow">
          <button type="button" onClick={add}>
            Add texts…
          </button>
        </span>
        <Pager noun="texts" from={from} size={PAGE} total={data?.total ?? 0} onMove={setFrom} />
      </div>
      <p role="status" className={outcome && (outcome.isProblem ? 'note warn' : 'note')}>
        {outcome?.text}
      </p>
      {corpus && (
        <OrthographyForm
          key={JSON.stringify(corpus.orthography)}
          current={corpus.orthography}
          attempt={attempt}
        />
      )}
    </Modal>
  );
}
