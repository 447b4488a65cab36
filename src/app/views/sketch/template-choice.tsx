import type { Sketch } from '../../../engine/queries/sketch.ts';
import { plural } from '../../../support/text.ts';
import { setView } from '../../state/store.ts';
import { isolated } from '../../ui/affix-label.ts';

export function TemplateChoice({ templates, template }: Pick<Sketch, 'templates' | 'template'>) {
  return (
    <div className="templates" role="group" aria-label="Templates">
      {templates.map(({ name, words, stems }, at) => (
        <button
          key={at}
          type="button"
          aria-pressed={at === template}
          onClick={() => setView({ sketch: { template: at } })}
        >
          <span className="clip">
            <strong>{name ? <bdi>{name}</bdi> : `Template ${at + 1}`}</strong>{' '}
            <span className="small muted">{plural(words, 'word')}</span>
          </span>
          <span className="small muted clip">{stems.map(isolated).join(', ')}…</span>
        </button>
      ))}
    </div>
  );
}
