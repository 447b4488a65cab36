import type { MorphemeDetail } from '../../../engine/queries/morphemes.ts';
import { formatCount } from '../../../support/text.ts';
import { type Bar, Bars } from '../../ui/bars.tsx';
import { MorphWord } from '../../ui/morph-word.tsx';
import { FormText, MorphemeLink } from '../../ui/morpheme.tsx';
import { Section } from '../../ui/section.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { useMore } from '../../ui/use-more.ts';

/** The variants of a morpheme, with what conditions each. */
export function MorphemeForms({ morpheme: { variants, role } }: { morpheme: MorphemeDetail }) {
  if (variants.length < 2) return null;
  return (
    <Section title="Forms">
      <ul className="plain-list morpheme-forms" aria-label="Forms">
        {variants.map(({ text, words, condition, example }) => (
          <li key={text}>
            <strong>
              <FormText form={text} role={role} />
            </strong>
            <div className="small">
              {condition && <p>{condition}</p>}
              {example && <MorphWord {...example} />}
            </div>
            <span className="number">{formatCount(words)}</span>
          </li>
        ))}
      </ul>
    </Section>
  );
}

interface NeighbourProps {
  title: string;
  /** What to call having no neighbour on this side. */
  edge: string;
  of: MorphemeDetail;
  side: 'before' | 'after';
}

export function NeighbourList({ title, edge, of: morpheme, side }: NeighbourProps) {
  const { affixes, stems, edge: atEdge } = morpheme[side];
  const [most, more] = useMore(morpheme.id, 4);
  const plain = (key: string, value: number): Bar[] =>
    value > 0 ? [{ key, value, label: <span className="muted">{key}</span>, dull: true }] : [];
  const bars = affixes
    .slice(0, most)
    .map((affix): Bar => ({
      key: affix.id,
      label: <MorphemeLink morpheme={affix} most={2} />,
      value: affix.words,
    }))
    .concat(plain('a stem', stems), plain(edge, atEdge))
    .sort((a, b) => b.value - a.value);
  return (
    <Section title={title}>
      <Bars bars={bars} most={morpheme.words} />
      <ShowMore noun="affixes" shown={most} total={affixes.length} onMore={more} />
    </Section>
  );
}
