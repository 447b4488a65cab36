import { NameField } from '../../features/decisions/name-field.tsx';
import { sketch } from '../../features/early-sketch/sketch-queries.ts';
import { useQuery } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { WordList } from '../../ui/morph-word.tsx';
import { SmallCorpusNote } from '../../ui/small-corpus-note.tsx';
import { DraftNote } from './draft-note.tsx';
import { MethodNote } from './method-note.tsx';
import { SlotChart } from './slot-chart.tsx';
import { TableSection } from './table-section.tsx';
import { TemplateChoice } from './template-choice.tsx';
import './sketch.css';

export default function SketchView() {
  const choice = useApp(({ view }) => view.sketch);
  const isAwaited = useApp(({ run, standIn }) => !run && !standIn);
  const isStopped = useApp(({ run, progress, halted }) => !run && !progress && halted);
  const { data, input, isStale, draftTypes } = useQuery(
    sketch.chart,
    isAwaited ? null : { template: choice?.template, stem: choice?.stem },
  );
  if (isStopped)
    return (
      <p className="empty">
        The analysis was stopped, so there is no sketch yet. Press Run to start it again.
      </p>
    );
  if (!input || (isStale && !data)) {
    return (
      <p className="empty" aria-busy>
        Working out the grammar…
      </p>
    );
  }
  const hasAffixes = data !== undefined && data.slots.length > 1;
  return (
    <div className="page sketch" aria-busy={isStale}>
      {draftTypes && <DraftNote draftTypes={draftTypes} />}
      <SmallCorpusNote />
      <MethodNote />
      {data && data.templates.length > 1 && <TemplateChoice {...data} />}
      {data && hasAffixes ? (
        <>
          <section className="section" aria-label="Slot chart">
            <div className="row template-name">
              <h3 className="sketch-title">Template {data.template + 1}</h3>
              <NameField
                of={`template ${data.template + 1}`}
                naming={data.naming}
                name={data.templates[data.template].name}
              />
            </div>
            <p className="small muted">
              A word takes at most one morpheme from each slot, in this order. Numbers count word types, and a
              percentage says how many fill the slot.
            </p>
            <SlotChart key={data.template} template={data.template} slots={data.slots} />
            {data.examples.length > 0 && (
              <p>
                <span className="small muted">For example </span>
                <WordList words={data.examples} />
              </p>
            )}
          </section>
          <TableSection template={data.template} slots={data.slots} />
        </>
      ) : (
        <p className="empty">
          No affix is common enough to have a slot. Try another method or other settings, or add more text.
        </p>
      )}
    </div>
  );
}
