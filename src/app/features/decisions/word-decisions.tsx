import { checkedWords } from '../../../corpus/decisions.ts';
import type { DecidableMorph } from '../../../engine/queries/morpheme-decisions.ts';
import type { WordDetail } from '../../../engine/queries/words.ts';
import { recut } from '../../../grammar/recut.ts';
import type { RoledMorph } from '../../../grammar/role.ts';
import { useQuery } from '../../state/queries.ts';
import { MorphemeLink } from '../../ui/morpheme.tsx';
import { Section } from '../../ui/section.tsx';
import { AnalysisEditor } from './analysis-editor.tsx';
import { useDecisions } from './change.ts';
import { chooseMorpheme, morphemeQueries } from './decide-morphemes.ts';
import { correctWord } from './decide-words.ts';
import { GlossField } from './gloss-field.tsx';

function MorphRow({ word, morph }: { word: string; morph: DecidableMorph }) {
  const { label, choices, gloss, glossOrigin } = morph;
  return (
    <>
      <p className="row glossed">
        <MorphemeLink morpheme={{ ...label, gloss: undefined }} most={2} />
        <GlossField morpheme={label} fromFiles={glossOrigin === 'user' ? undefined : gloss} />
      </p>
      {choices.length > 0 && (
        <select
          className="small"
          aria-label={`Which morpheme ${morph.form} is in this word`}
          value={choices.findIndex(({ homonym }) => homonym === label.homonym)}
          onChange={({ target }) => chooseMorpheme(word, choices[Number(target.value)])}
        >
          {choices.map(({ id, gloss }, at) => (
            <option key={id} value={at}>
              Here it is {id} {gloss}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

export default function WordDecisions({ detail }: { detail: WordDetail }) {
  const { word, letters } = detail;
  const own = checkedWords(useDecisions()).get(word);
  const { data, input } = useQuery(morphemeQueries.word, word);
  const analysed = input === word ? data : undefined;
  if (word === '') return null;
  // The engine's answer may lag behind a quick second click.
  const morphs = own
    ? recut(detail.morphs, own.cuts).map((morph, at, all) => ({
        ...morph,
        role: own.roles?.[at] ?? (all.length === detail.morphs.length ? detail.morphs[at] : morph).role,
      }))
    : detail.morphs;
  const save = (made: RoledMorph[], hasRoles: boolean, confirmed?: boolean) =>
    correctWord(
      word,
      made.map(({ form }) => form),
      { roles: hasRoles ? made.map(({ role }) => role) : undefined, confirmed },
    );
  return (
    <Section
      title={
        own ? 'Your cuts' : analysed?.origin === 'file' ? 'As in your file' : 'Click between letters to cut'
      }
      aside={
        <button
          type="button"
          className="link small"
          title={own ? 'Use the method’s cuts again' : 'Keep these cuts under any method'}
          onClick={() => (own ? correctWord(word) : save(morphs, true, true))}
        >
          {own ? 'Take back' : 'Confirm'}
        </button>
      }
    >
      <AnalysisEditor
        {...{ letters, morphs }}
        onChange={(made, what) => save(made, what === 'stem' || own?.roles !== undefined)}
      />
      {analysed?.morphs.map((morph, at) => (
        <MorphRow key={at} {...{ word, morph }} />
      ))}
    </Section>
  );
}
