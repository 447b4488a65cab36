import { Fragment } from 'react';
import { correctedCuts } from '../../../corpus/decisions.ts';
import type { WordDetail } from '../../../engine/queries/words.ts';
import { morphsOf, unionOf } from '../../../methods/shared/cuts.ts';
import { labelOfMorph, MorphemeLink } from '../../ui/morpheme.tsx';
import { directionOf } from '../../ui/pieces.ts';
import { Section } from '../../ui/section.tsx';
import { correctWord, useDecisions } from './decide.ts';
import { GlossField } from './gloss-field.tsx';

export default function WordDecisions({
  detail: { word, analyses, letters, morphs },
}: {
  detail: WordDetail;
}) {
  const own = correctedCuts(useDecisions()).find(([corrected]) => corrected === word)?.[1];
  const cuts = own ?? analyses[0];
  const toggle = (at: number) =>
    correctWord(
      word,
      morphsOf(word, cuts.includes(at) ? cuts.filter((cut) => cut !== at) : unionOf(cuts, [at])),
    );
  if (word === '') return null;
  return (
    <Section
      title={own ? 'Your cuts' : 'Click between letters to cut'}
      aside={
        <button
          type="button"
          className="link small"
          title={own ? 'Use the method’s cuts again' : 'Keep these cuts under any method'}
          onClick={() => correctWord(word, own ? undefined : morphsOf(word, cuts))}
        >
          {own ? 'Take back' : 'Confirm'}
        </button>
      }
    >
      <div className="cut-editor" dir={directionOf(word)} role="group" aria-label="Cuts">
        {letters.map((letter, index) => {
          const at = letters.slice(0, index).join('').length;
          return (
            <Fragment key={index}>
              {index > 0 && (
                <button
                  type="button"
                  aria-label={`Cut after ${word.slice(0, at)}`}
                  aria-pressed={cuts.includes(at)}
                  onClick={() => toggle(at)}
                />
              )}
              <span>{letter.replace(/^(?=\p{M})/u, '◌')}</span>
            </Fragment>
          );
        })}
      </div>
      {morphs.map(
        ({ form, role }, at) =>
          role !== 'stem' && (
            <p key={at} className="row glossed">
              <MorphemeLink morpheme={labelOfMorph({ form, role })} />
              <GlossField variants={[form]} direction={role} />
            </p>
          ),
      )}
    </Section>
  );
}
