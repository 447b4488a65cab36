import type * as MorphemeQueries from '../../../engine/queries/morphemes.ts';
import type * as WordQueries from '../../../engine/queries/words.ts';
import { parseMorphemeId } from '../../../grammar/morpheme-id.ts';
import { plural } from '../../../support/text.ts';
import { showInLattice, showSketch } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { isolated } from '../../ui/affix-label.ts';
import { Inspect } from '../../ui/mention.tsx';
import { MorphButtons, MorphWord } from '../../ui/morph-word.tsx';
import { labelOfMorph, MorphemeName, slotName } from '../../ui/morpheme.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { useMore } from '../../ui/use-more.ts';
import FirstLines from '../concordance/first-lines.tsx';
import { MorphemeDecisions } from '../decisions/morpheme-decisions.tsx';
import { MorphemeForms, NeighbourList } from './morpheme-parts.tsx';
import { StemInspector } from './stem-inspector.tsx';

const morphemes = queriesOf<typeof MorphemeQueries>('morphemes');
const words = queriesOf<typeof WordQueries>('words');

type Detail = MorphemeQueries.MorphemeDetail;

/** The word in which the morpheme was clicked: the way to its other morphs, and to its own inspector. */
function SourceWord({ word, morpheme }: { word: string; morpheme: Pick<Detail, 'role' | 'forms'> }) {
  const morphs = useQuery(words.segment, [word]).data?.[0].morphs;
  return (
    <Section
      title={
        <>
          In <bdi>{word}</bdi>
        </>
      }
      aside={
        <Inspect subject={{ kind: 'word', text: word }} className="small accent">
          Open the word
        </Inspect>
      }
    >
      {morphs && (
        <MorphButtons
          morphs={morphs}
          isCurrent={({ form, role }) => role === morpheme.role && morpheme.forms.includes(form)}
        />
      )}
    </Section>
  );
}

function Places({ places }: Pick<Detail, 'places'>) {
  return places.map(({ template, position, name, templateName }) => (
    <span key={`${template} ${position}`}>
      {' · '}
      <button type="button" className="link" onClick={() => showSketch({ template })}>
        {position !== 0 && `slot ${slotName(position)}${name ? ` (${isolated(name)})` : ''} of `}
        {templateName ? isolated(templateName) : `template ${template + 1}`}
      </button>
    </span>
  ));
}

function Words(choice: MorphemeQueries.MorphemeChoice) {
  const [to, more] = useMore(choice, 8);
  const { data } = useQuery(morphemes.words, { ...choice, from: 0, to });
  if (!data) return null;
  return (
    <Section title="Words">
      <ul className="plain-list word-list" aria-label="Words">
        {data.rows.map((word) => (
          <li key={word.word}>
            <MorphWord {...word} showsCount />
          </li>
        ))}
      </ul>
      <ShowMore shown={to} total={data.total} onMore={more} />
    </Section>
  );
}

export default function MorphemeInspector(choice: MorphemeQueries.MorphemeChoice) {
  const { data, input } = useQuery(morphemes.detail, choice);
  const side = useApp(({ view }) => view.side);
  if (!input) return null;
  const morpheme = data ?? labelOfMorph(parseMorphemeId(input.id));
  const { role, forms } = morpheme;
  if (!data && role === 'stem' && input.word === undefined)
    return <StemInspector text={forms[0]} direction={side} />;
  return (
    <>
      <div>
        <h2>
          <MorphemeName morpheme={morpheme} most={8} />
        </h2>
        <p className="small muted">
          {role} · {data ? plural(data.words, 'word') : 'no word of the corpus has it, with these settings'}
          {data && <Places places={data.places} />}
        </p>
        <p className="small actions row wrap">
          {role === 'stem' ? (
            data && (
              <button type="button" onClick={() => showSketch({ stem: data.id })}>
                Open its table
              </button>
            )
          ) : (
            <button type="button" onClick={() => showInLattice({ affixes: [forms[0]], direction: role })}>
              In the lattice
            </button>
          )}
        </p>
      </div>
      {input.word !== undefined && <SourceWord word={input.word} morpheme={morpheme} />}
      <MorphemeDecisions
        key={morpheme.id}
        morpheme={morpheme}
        isFound={data !== undefined}
        word={input.word}
      />
      {data && (
        <>
          <MorphemeForms morpheme={data} />
          <NeighbourList title="Comes after" edge="start of the word" of={data} side="before" />
          <NeighbourList title="Comes before" edge="end of the word" of={data} side="after" />
          <Words {...input} />
          <FirstLines pattern={`morpheme:${data.id}`} />
        </>
      )}
    </>
  );
}
