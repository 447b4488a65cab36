import { ExportMenu } from '../features/export/export-menu.tsx';
import { ProjectMenu } from '../features/project/project-menu.tsx';
import { UndoButtons } from '../features/project/undo-buttons.tsx';
import { CorpusMenu } from './corpus-menu.tsx';
import { FindBox } from './find-box.tsx';
import { startImport } from '../features/import/importing.ts';

export function Header() {
  return (
    <header className="header row">
      <h1>Morphlattice</h1>
      <CorpusMenu />
      <button type="button" onClick={() => startImport()}>
        Open your corpus…
      </button>
      <ProjectMenu />
      <UndoButtons />
      <span className="grow" />
      <FindBox />
      <ExportMenu />
    </header>
  );
}
