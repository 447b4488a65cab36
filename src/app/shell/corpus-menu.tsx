import { Fragment, lazy, Suspense } from 'react';
import { plural } from '../../support/text.ts';
import { SAMPLE_GROUPS, SAMPLES } from '../state/samples.ts';
import { report } from '../state/messages.ts';
import { useApp } from '../state/store.ts';
import { Menu } from '../ui/menu.tsx';

const RecentProjects = lazy(() => import('../features/project/recent-projects.tsx'));

const chooseSample = (id: string) =>
  import('../features/project/projects.ts').then(({ resumeSample }) => resumeSample(id)).catch(report);

export function CorpusMenu() {
  const corpus = useApp((state) => state.corpus);
  const renamed = useApp(({ project }) => project?.name);
  const credit = SAMPLES.find(({ id }) => id === corpus?.sample)?.credit;
  const label = corpus ? (
    <>
      <bdi>{renamed ?? corpus.name}</bdi>
      <span className="corpus-size"> · {plural(corpus.types, 'word')}</span>
    </>
  ) : (
    'Loading…'
  );
  return (
    <Menu label={label} title="Choose a corpus">
      {corpus && (
        <p className="note">
          {plural(corpus.types, 'different word')}
          {corpus.counted && `, ${plural(corpus.tokens, 'token')}`}
          {corpus.documents > 1 && `, ${plural(corpus.documents, 'document')}`}. {credit}
        </p>
      )}
      <Suspense>
        <RecentProjects />
      </Suspense>
      {Object.entries(SAMPLE_GROUPS).map(([group, title]) => (
        <Fragment key={group}>
          <h2>{title}</h2>
          {SAMPLES.filter((sample) => sample.group === group).map(({ id, name }) => (
            <button
              key={id}
              type="button"
              className="menu-item"
              aria-current={id === corpus?.sample}
              onClick={() => chooseSample(id)}
            >
              {name}
            </button>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}
