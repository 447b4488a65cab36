import { fileNamePart } from '../../../formats/exports/file-name.ts';
import { type Project, PROJECT_EXTENSION, writeProject } from '../../../formats/project/project-file.ts';
import { download } from '../../ui/download.ts';

export const downloadProject = (project: Project): void =>
  download(writeProject(project), fileNamePart(project.name) + PROJECT_EXTENSION);
