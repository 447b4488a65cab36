import { ExportMenu } from '../features/export/export-menu.tsx';
import { ProjectMenu } from '../features/project/project-menu.tsx';
import { UndoButtons } from '../features/project/undo-buttons.tsx';
import { CorpusMenu } from './corpus-menu.tsx';
import { FindBox } from './find-box.tsx';
import { SkipLink } from './skip-links.tsx';
import { Places } from './navigation.tsx';
import { startImport } from '../features/import/importing.ts';

export function Header() {
  return (
    <header className="header row">
      <h1>Morphlattice</h1>
      <Places />
      <span className="grow" />
      <FindBox />
      <CorpusMenu />
      <button
        type="button"
        className="open-corpus"
        aria-label="Open your corpus…"
        onClick={() => startImport()}
      >
        Open<span className="long-label"> your corpus</span>…
      </button>
      <ProjectMenu />
      <UndoButtons />
      <ExportMenu />
      <SkipLink to="#settings" className="to-settings">
        Settings
      </SkipLink>
    </header>
  );
}
