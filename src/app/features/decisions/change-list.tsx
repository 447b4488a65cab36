import type { ReactNode } from 'react';
import { cutsBetween } from '../../../corpus/decisions.ts';
import type { Changes } from '../../../engine/queries/teaching.ts';
import type { RoledMorph } from '../../../grammar/role.ts';
import { Segmented } from '../../ui/segmented.tsx';
import { ShowMore } from '../../ui/show-more.tsx';

/** A word as its morphs, leading nowhere. */
export function Morphs({ morphs }: { morphs: readonly RoledMorph[] }) {
  const forms = morphs.map(({ form }) => form);
  return <Segmented word={forms.join('')} cuts={cutsBetween(forms)} roles={morphs.map(({ role }) => role)} />;
}

interface Props extends Changes {
  headings: [before: string, after: string];
  onMore(): void;
  /** The last cell of a row. */
  children(row: Changes['rows'][number]): ReactNode;
}

export function ChangeList({ rows, total, headings, onMore, children }: Props) {
  if (total === 0) return null;
  return (
    <div className="word-choices" tabIndex={0} role="group" aria-label="Changed words">
      <table className="table">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.word}>
              <td>
                <Morphs morphs={row.before} />
              </td>
              <td>{children(row)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <ShowMore shown={rows.length} {...{ total, onMore }} />
    </div>
  );
}
