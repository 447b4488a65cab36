import { PROJECT_EXTENSION } from '../../../formats/project/project-file.ts';
import { report, tell } from '../../state/messages.ts';
import { useApp } from '../../state/store.ts';
import { shareableLink } from './address.ts';
import { manageTexts } from './managing-texts.ts';
import { downloadOpenProject, openProjectFile } from './projects.ts';
import { useSaving } from '../../state/held-projects.ts';

const STATUS = {
  untouched: 'Nothing to save yet. Your work saves itself in this browser.',
  saving: 'Saving in this browser…',
  saved: 'Saved in this browser. Download it for a copy that outlasts the browser’s data.',
  failed: 'This browser could not save it. Download it to keep it.',
};

function chooseFile() {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: `${PROJECT_EXTENSION},.json`,
  });
  input.onchange = () => input.files?.[0] && openProjectFile(input.files[0]).catch(report);
  input.click();
}

async function copyLink() {
  const state = useApp.getState();
  const link = shareableLink(state);
  const holds = state.view.lesson
    ? 'It opens this page as a student first sees it, with any words that you typed there.'
    : state.corpus?.sample === undefined
      ? 'It holds the method, settings and view, but not your corpus, nor any word of it. To share those, send the project file.'
      : 'It holds the sample, method, settings and view, but not your decisions.';
  try {
    await navigator.clipboard.writeText(link);
    tell({ kind: 'note', text: `Link copied. ${holds}` });
  } catch {
    tell({ kind: 'note', text: `${holds} Copy it from here: ${link}` });
  }
}

export default function ProjectItems({ onList }: { onList(): void }) {
  const status = useSaving((saving) => saving.status);
  const name = useApp(({ project }) => project?.name);
  const items: [string, () => unknown][] = [
    ['Texts and orthography…', manageTexts],
    ['Download project', downloadOpenProject],
    ['Copy link', copyLink],
    ['Open a project file…', chooseFile],
    ['All projects…', onList],
  ];
  return (
    <>
      <h2 className="clip">
        <bdi>{name}</bdi>
      </h2>
      <p>{STATUS[status]}</p>
      {items.map(([label, onClick]) => (
        <button key={label} type="button" className="menu-item" onClick={onClick}>
          {label}
        </button>
      ))}
    </>
  );
}
