import { Fragment } from 'react';
import type { MorphWord as Word } from '../../engine/browse/morphemes.ts';
import { morphemeId } from '../../grammar/morpheme-id.ts';
import type { RoledMorph } from '../../grammar/role.ts';
import { formatCount } from '../../support/text.ts';
import { AnalysedWord } from './analysed-word.tsx';
import { Inspect } from './mention.tsx';
import { FormText } from './morpheme.tsx';
import { directionOf } from './pieces.ts';
import { Segmented } from './segmented.tsx';
import './morph-word.css';

function analysisOf(morphs: readonly RoledMorph[]) {
  let at = 0;
  return {
    word: morphs.map(({ form }) => form).join(''),
    cuts: morphs.slice(0, -1).map(({ form }) => (at += form.length)),
    roles: morphs.map(({ role }) => role),
  };
}

/** A word of the corpus, given as its morphs. */
export function MorphWord({ morphs, count, showsCount }: Omit<Word, 'word'> & { showsCount?: boolean }) {
  const { cuts, ...rest } = analysisOf(morphs);
  return (
    <span className="morph-word">
      <AnalysedWord {...rest} analyses={[cuts]} />
      {showsCount && count !== undefined && <span className="small muted count"> {formatCount(count)}</span>}
    </span>
  );
}

/** A form that the corpus lacks. */
export function PredictedWord({ morphs }: { morphs: readonly RoledMorph[] }) {
  const analysis = analysisOf(morphs);
  return (
    <span className="gap" title="Predicted, but not in the corpus">
      <Inspect subject={{ kind: 'word', text: analysis.word }}>
        ?<Segmented {...analysis} />
      </Inspect>
    </span>
  );
}

/** A button for each morph of a word, so that the keyboard reaches them too. */
export function MorphButtons({
  morphs,
  isCurrent,
}: {
  morphs: readonly RoledMorph[];
  isCurrent?(morph: RoledMorph): boolean;
}) {
  const { word } = analysisOf(morphs);
  return (
    <span className="morph-buttons" dir={directionOf(word)} role="group" aria-label="Morphs">
      {morphs.map((morph, at) => (
        <Inspect
          key={at}
          subject={{ kind: 'morpheme', text: morphemeId(morph.form, morph.role), word }}
          current={isCurrent?.(morph)}
        >
          <FormText {...morph} /> <span className="role">{morph.role}</span>
        </Inspect>
      ))}
    </span>
  );
}

export function WordList({ words }: { words: readonly Word[] }) {
  return words.map((word, at) => (
    <Fragment key={word.word}>
      {at > 0 && <span className="muted">, </span>}
      <MorphWord {...word} />
    </Fragment>
  ));
}
