import type { ParadigmRow } from '../../../engine/queries/paradigms.ts';
import { sidedTerms } from '../../../methods/sided-terms.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { Variants } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { useMore } from '../../ui/use-more.ts';

/** The affixes of a paradigm that have several forms, and the ways in which its stems change. */
export function Alternations({ paradigm }: { paradigm: ParadigmRow }) {
  const { affixes, variants = [], alternations = [], direction } = paradigm;
  const [variantsShown, moreVariants] = useMore(affixes, 6);
  const [alternationsShown, moreAlternations] = useMore(affixes, 4);
  return (
    <>
      {variants.length > 0 && (
        <Section title={`Variants of one ${sidedTerms(direction).affix}`}>
          <ul className="variants row wrap plain-list">
            {variants.slice(0, variantsShown).map((texts) => (
              <li key={texts[0]} className="chip">
                <Variants kind="affix" {...{ texts, direction }} />
              </li>
            ))}
          </ul>
          <ShowMore shown={variantsShown} total={variants.length} onMore={moreVariants} />
        </Section>
      )}
      {alternations.length > 0 && (
        <Section title="Stem alternations">
          <dl className="alternations small">
            {alternations.slice(0, alternationsShown).map(({ endings, examples }) => (
              <div key={endings.join()}>
                <dt className="accent">{endings.map((ending) => affixLabel([ending])).join(' ~ ')}</dt>
                <dd className="row wrap">
                  {examples.map((texts) => (
                    <Variants key={texts.join()} kind="stem" {...{ texts, direction }} />
                  ))}
                </dd>
              </div>
            ))}
          </dl>
          <ShowMore shown={alternationsShown} total={alternations.length} onMore={moreAlternations} />
        </Section>
      )}
    </>
  );
}
