import { ExportMenu } from '../features/export/export-menu.tsx';
import { ProjectMenu } from '../features/project/project-menu.tsx';
import { UndoButtons } from '../features/project/undo-buttons.tsx';
import { CorpusMenu } from './corpus-menu.tsx';
import { FindBox } from './find-box.tsx';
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
      <button type="button" onClick={() => startImport()}>
        Open your corpus…
      </button>
      <ProjectMenu />
      <UndoButtons />
      <ExportMenu />
    </header>
  );
}
