import { Fragment } from 'react';
import { hasMorphs } from '../../../corpus/answer-key.ts';
import { methodNamed } from '../../../methods/methods.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { report } from '../../state/messages.ts';
import { useQuery } from '../../state/queries.ts';
import { setWork, useApp } from '../../state/store.ts';
import { FileButton } from '../../ui/file-button.tsx';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { loadKey, setKeyLearnt } from '../scoring/scoring.ts';
import { teachingQueries } from './decide-morphemes.ts';
import { DecisionsButton } from './decisions-button.tsx';

/** Where the analyses that are not the method's come from, with a switch for each file. */
export function KnownWords() {
  const { data } = useQuery(teachingQueries.known, undefined);
  const { learnsFromFiles = true, keys = [], learntKeys = [] } = useApp(({ work }) => work);
  const learns = methodNamed(useApp(({ view }) => view.method)).learnsFromCuts;
  if (!data) return null;
  const { hasOwn, fromFiles, unaligned, checked } = data;
  const usable = keys.filter(hasMorphs);
  return (
    <Section title="Known words">
      <dl className="known small">
        <dt>From your files</dt>
        <dd>{formatCount(fromFiles)}</dd>
        <dt>Checked here</dt>
        <dd>{formatCount(checked)}</dd>
      </dl>
      {hasOwn && (
        <label className="small">
          <input
            type="checkbox"
            checked={learnsFromFiles}
            onChange={({ target }) => setWork({ learnsFromFiles: target.checked })}
          />{' '}
          Use the analyses in your files
        </label>
      )}
      {usable.map(({ name }) => (
        <label key={name} className="small clip">
          <input
            type="checkbox"
            checked={learntKeys.includes(name)}
            onChange={({ target }) => setKeyLearnt(name, target.checked)}
          />{' '}
          Use <bdi>{name}</bdi>
        </label>
      ))}
      {unaligned.total > 0 && (
        <p className="small muted">
          Left out: {plural(unaligned.total, 'word')} whose morphs are too unlike their spelling, such as{' '}
          {unaligned.examples.map((text, at) => (
            <Fragment key={text}>
              {at > 0 && ', '}
              <Inspect subject={{ kind: 'word', text }} />
            </Fragment>
          ))}
          .
        </p>
      )}
      {!learns && fromFiles + checked > 0 && (
        <p className="small muted">
          These words stay as given. Only the automatic method also learns from them.
        </p>
      )}
      <div className="row wrap small">
        <FileButton
          label="Add a key…"
          name="Key to learn from"
          onFile={(file) => void loadKey(file, { isLearnt: true }).catch(report)}
        />
        <DecisionsButton />
      </div>
    </Section>
  );
}
