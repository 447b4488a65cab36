import { useState } from 'react';
import type { MorphemeLabel } from '../../../engine/browse/morphemes.ts';
import { morphemeId } from '../../../grammar/morpheme-id.ts';
import { plural } from '../../../support/text.ts';
import { useQuery } from '../../state/queries.ts';
import { ShowMore } from '../../ui/show-more.tsx';
import { useMore } from '../../ui/use-more.ts';
import { Morphs } from './change-list.tsx';
import { useDecisions } from './change.ts';
import { morphemeQueries, setHomonym, sharesForm } from './decide-morphemes.ts';

/** Makes a second morpheme of the same form, or changes which words have one. `word` starts ticked. */
export function HomonymForm({
  morpheme,
  word,
  onDone,
}: {
  morpheme: MorphemeLabel;
  word?: string;
  onDone(): void;
}) {
  const old = useDecisions().homonyms?.find(
    (each) => each.number === morpheme.homonym && sharesForm(each, morpheme),
  );
  const [gloss, setGloss] = useState(old?.gloss ?? '');
  const [ticked, setTicked] = useState(new Set(old?.words ?? (word === undefined ? [] : [word])));
  const [pattern, setPattern] = useState('');
  const [most, showMore] = useMore(pattern, 50);
  const ids = [morpheme.id, morphemeId(morpheme.forms[0], morpheme.role)];
  const { data } = useQuery(morphemeQueries.wordsOf, { ids, pattern, most });
  function tick(words: string[], isOn: boolean) {
    const next = new Set(ticked);
    for (const each of words) next[isOn ? 'add' : 'delete'](each);
    setTicked(next);
  }
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        setHomonym(morpheme, { gloss, words: [...ticked] });
        onDone();
      }}
    >
      <p>Tick the words in which it is the second morpheme. It gets its own gloss and its own slot.</p>
      <p className="row wrap">
        <input
          dir="auto"
          aria-label="Gloss of the second morpheme"
          placeholder="Its gloss"
          autoCapitalize="off"
          value={gloss}
          onChange={({ target }) => setGloss(target.value)}
        />
        <input
          type="search"
          dir="auto"
          className="grow"
          aria-label="Find words"
          placeholder="Find words, such as x*"
          value={pattern}
          onChange={({ target }) => setPattern(target.value)}
        />
      </p>
      {data && (
        <div className="word-choices" role="group" aria-label="Words">
          <label className="row">
            <input
              type="checkbox"
              checked={data.all.length > 0 && data.all.every((each) => ticked.has(each))}
              onChange={({ target }) => tick(data.all, target.checked)}
            />
            <span className="muted">
              All {plural(data.all.length, 'word')}
              {pattern && ' found'}
            </span>
          </label>
          {data.rows.map((row) => (
            <label key={row.word} className="row">
              <input
                type="checkbox"
                aria-label={row.word}
                checked={ticked.has(row.word)}
                onChange={({ target }) => tick([row.word], target.checked)}
              />
              <Morphs morphs={row.morphs} />
            </label>
          ))}
          <ShowMore shown={most} total={data.all.length} onMore={showMore} />
        </div>
      )}
      <p>
        <button type="submit" className="primary" disabled={ticked.size === 0}>
          Use it in {plural(ticked.size, 'word')}
        </button>
      </p>
    </form>
  );
}
