import { type LessonPlace, writeLessonLink } from '../../../formats/project/link.ts';
import { tell } from '../../state/messages.ts';
import type { Lesson } from './lesson.ts';

export const startOf = ({ id, words }: Lesson): LessonPlace => ({ id, words: words?.() });

export const linkTo = (place: LessonPlace): string =>
  new URL(`#${writeLessonLink(place)}`, location.href).href;

const isLocal = () => ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);

export async function copyLink(place: LessonPlace, title: string): Promise<void> {
  const href = linkTo(place);
  const reach = isLocal()
    ? ' It opens only on this computer. For a class, put the explorer on a web host.'
    : '';
  try {
    await navigator.clipboard.writeText(href);
    tell({ kind: 'note', text: `Copied the link to “${title}”.${reach}` });
  } catch {
    tell({ kind: 'note', text: `The browser would not copy it, but the link to “${title}” is ${href}` });
  }
}
