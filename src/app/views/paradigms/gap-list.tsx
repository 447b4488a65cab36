import type * as TableQueries from '../../../engine/queries/tables.ts';
import type { AffixSet } from '../../../engine/run/summaries.ts';
import { fileNamePart } from '../../../formats/exports/file-name.ts';
import { formatCount, plural } from '../../../support/text.ts';
import { report } from '../../state/messages.ts';
import { ask, queriesOf, useQuery } from '../../state/queries.ts';
import { download } from '../../ui/download.ts';
import { Ending } from '../../ui/ending.tsx';
import { FormCell } from '../../ui/form-table.tsx';
import { useMore } from '../../ui/use-more.ts';

const tables = queriesOf<typeof TableQueries>('tables');

const AT_FIRST = 50;

/** The forms to elicit, the most expected first. */
export function GapList({ set, text, name }: { set: AffixSet; text: string; name: string }) {
  const { direction } = set;
  const [most, more] = useMore(text, AT_FIRST);
  const { data, isStale } = useQuery(tables.gaps, { ...set, text, most });
  const save = (count?: number) =>
    ask(tables.gapsFile, { ...set, text, most: count }).then(
      (file) => download(file, `gaps-${fileNamePart(name)}.csv`),
      report,
    );
  return (
    <>
      <div className="gap-list" tabIndex={0} role="group" aria-label="Gaps" aria-busy={isStale}>
        {data && data.gaps.length > 0 ? (
          <table className="table" aria-label="Gaps, the most expected first">
            <thead>
              <tr>
                <th scope="col">Predicted form</th>
                <th scope="col">In the corpus</th>
                <th scope="col">Why it is expected</th>
              </tr>
            </thead>
            <tbody>
              {data.gaps.map(({ form, reason }) => (
                <tr key={form.word}>
                  <td>
                    <FormCell cell={[form]} direction={direction} />
                  </td>
                  <td>{reason && <FormCell cell={[reason.form]} direction={direction} showsCounts />}</td>
                  <td className="small muted">
                    {reason && (
                      <>
                        {formatCount(reason.withBoth)} of the {plural(reason.stems, 'stem')} with{' '}
                        <Ending ending={reason.ending} direction={direction} />{' '}
                        {reason.withBoth === 1 ? 'has' : 'have'} such a form
                      </>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        ) : (
          <p className="empty">
            {!data
              ? 'Working…'
              : text === ''
                ? 'The corpus has every form of this table.'
                : 'No gap matches.'}
          </p>
        )}
      </div>
      {data && data.gaps.length > 0 && (
        <div className="rows-foot row wrap small muted gap-foot">
          <span role="status">
            {data.hasMore
              ? `The ${formatCount(data.gaps.length)} most expected gaps`
              : plural(data.gaps.length, 'gap')}
          </span>
          {data.hasMore && (
            <button type="button" className="link" onClick={more}>
              Show more
            </button>
          )}
          <span className="grow" />
          {data.hasMore && (
            <button type="button" className="link" onClick={() => save(most)}>
              Download these
            </button>
          )}
          <button type="button" className="link" onClick={() => save()}>
            Download all gaps
          </button>
        </div>
      )}
    </>
  );
}
