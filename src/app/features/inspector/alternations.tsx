import type { ParadigmRow } from '../../../engine/queries/paradigms.ts';
import { affixLabel } from '../../ui/affix-label.ts';
import { Variants } from '../../ui/mention.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { useMore } from '../../ui/use-more.ts';

/** The ways in which a paradigm's stems change. */
export function Alternations({ paradigm }: { paradigm: ParadigmRow }) {
  const { affixes, alternations = [], direction } = paradigm;
  const [alternationsShown, moreAlternations] = useMore(affixes, 4);
  if (alternations.length === 0) return null;
  return (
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
  );
}
