import type * as InspectQueries from '../../../engine/queries/inspect.ts';
import { type AffixSet, paradigmKey } from '../../../engine/run/summaries.ts';
import { formatAffix, formatAffixes } from '../../../lattice/notation.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { plural } from '../../../support/text.ts';
import { useStanding } from '../search-path/use-place.ts';
import { inspect, showInLattice } from '../../state/actions.ts';
import { queriesOf, useQuery } from '../../state/queries.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { Bars } from '../../ui/bars.tsx';
import { Inspect } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { withTerms } from '../../ui/term.tsx';
import { FormTable } from '../../ui/form-table.tsx';
import { CicAccount } from './cic-account.tsx';
import { ParadigmInspector } from './paradigm-inspector.tsx';
import { useMore } from '../../ui/use-more.ts';

const queries = queriesOf<typeof InspectQueries>('inspect');

function Heading({ cic }: { cic: InspectQueries.CicDetail }) {
  const { affixes, direction, stemCount, closure } = cic;
  const isInView = useStanding(({ on }) => on && paradigmKey(on) === paradigmKey(cic));
  return (
    <div>
      <h2 title={formatAffixes(affixes)}>
        <bdi dir="ltr">{affixLabel(affixes, 44)}</bdi>
      </h2>
      <p className="small muted">
        level {affixes.length} · {plural(stemCount, 'stem')} ·{' '}
        {closure ? (
          <>
            not closed: its stems are those of{' '}
            <Inspect subject={{ kind: 'cic', affixes: closure, direction }} most={24} className="accent" />
          </>
        ) : (
          withTerms('closed')
        )}
      </p>
      <p className="row wrap small actions">
        {!isInView && (
          <button type="button" onClick={() => showInLattice(cic)}>
            Show in lattice
          </button>
        )}
      </p>
    </div>
  );
}

function ParadigmsWith({ affixes: [text], direction }: AffixSet) {
  const { data } = useQuery(queries.paradigmsWith, { text, direction });
  const [most, more] = useMore(text, 4);
  if (!data) return null;
  return (
    <Section title={`Paradigms with this ${sidedTerms(direction).affix}`}>
      {data.length === 0 && <p className="muted">None.</p>}
      <ul className="plain-list">
        {data.slice(0, most).map((paradigm, at) => (
          <li key={at}>
            <Inspect subject={{ kind: 'paradigm', ...paradigm }} most={30} />
          </li>
        ))}
      </ul>
      <ShowMore shown={most} total={data.length} onMore={more} />
    </Section>
  );
}

export function CicInspector(subject: AffixSet) {
  const [rows, moreRows] = useMore(subject, 10);
  const [parents, moreParents] = useMore(subject, 4);
  const [letters, moreLetters] = useMore(subject, 5);
  const { data: cic, input } = useQuery(queries.cic, { ...subject, rows, parents });
  if (!input) return null;
  // A cluster of schemes is named like a CIC, though no one stem need take all its affixes.
  if (!cic) return <ParadigmInspector affixes={input.affixes} direction={input.direction} />;

  const { affixes, direction } = cic;
  const terms = sidedTerms(direction);
  return (
    <>
      <Heading cic={cic} />
      <CicAccount affixes={affixes} direction={direction} />
      {affixes.length === 1 && <ParadigmsWith affixes={affixes} direction={direction} />}
      <Section title={`Parents, with one more ${terms.affix}`}>
        {cic.parentCount === 0 && <p className="muted">None: its stems take no other {terms.affix}.</p>}
        <Bars
          bars={cic.parents.map(({ added, stemCount }) => ({
            key: added,
            label: (
              <Inspect subject={{ kind: 'cic', affixes: [...affixes, added], direction }}>
                + <bdi>{formatAffix(added)}</bdi>
              </Inspect>
            ),
            value: stemCount,
            dull: true,
            note: (
              <>
                {stemCount === 1 ? ' stem' : ' stems'}{' '}
                <button
                  type="button"
                  className="link small"
                  aria-label={`χ² test for ${formatAffix(added)}`}
                  title="Show the χ² test of this link"
                  onClick={() => inspect({ kind: 'link', affixes, added, direction })}
                >
                  test
                </button>
              </>
            ),
          }))}
        />
        <ShowMore shown={parents} total={cic.parentCount} onMore={moreParents} />
      </Section>
      <Section title={`Stems by their ${terms.last} letter`}>
        <Bars
          bars={cic.letters
            .slice(0, letters)
            .map(({ letter, stems }) => ({ key: letter, label: <bdi>{letter}</bdi>, value: stems }))}
        />
        <ShowMore shown={letters} total={cic.letters.length} onMore={moreLetters} />
        <p className="small">
          {withTerms('Their entropy is')} <strong>{cic.entropy.toFixed(2)}</strong> bits.
        </p>
        {cic.right && (
          <p className="small">
            {terms.Right} link:{' '}
            <Inspect subject={{ kind: 'cic', affixes: cic.right, direction }} className="accent" />
          </p>
        )}
      </Section>
      <Section title={`Stems × ${terms.affixes}`}>
        <FormTable table={cic.table} direction={direction} />
        <ShowMore noun="stems" shown={rows} total={cic.stemCount} onMore={moreRows} />
      </Section>
    </>
  );
}
