import type { Holder } from '../../../engine/browse/comparison.ts';
import { formatCount } from '../../../support/text.ts';

const PARTS = [
  { holder: 'a', label: 'only in A' },
  { holder: 'both', label: 'in both' },
  { holder: 'b', label: 'only in B' },
] as const;

/** How some things divide between two runs. */
export function Shares({ title, counts }: { title: string; counts: Record<Holder, number> }) {
  return (
    <div className="shares small" role="group" aria-label={title}>
      <strong>{title}</strong>
      <div className="share-bar" aria-hidden>
        {PARTS.map(
          ({ holder }) =>
            counts[holder] > 0 && (
              <span key={holder} className={`share-${holder}`} style={{ flexGrow: counts[holder] }} />
            ),
        )}
      </div>
      {PARTS.map(({ holder, label }) => (
        <span key={holder} className="share-count">
          <span className={`swatch share-${holder}`} /> {formatCount(counts[holder])}{' '}
          <span className="muted">{label}</span>
        </span>
      ))}
    </div>
  );
}
