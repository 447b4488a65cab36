import { type ReactNode, useId, useState } from 'react';
import type { NumberParameter, Parameter, Settings } from '../../methods/parameters.ts';
import { settingFor } from '../../methods/parameters.ts';
import { sliderScale } from '../../methods/slider-scale.ts';
import './parameter-control.css';

interface Props<Value = Settings[string]> {
  value: Value;
  onChange(value: Value): void;
  /** Drawn behind a slider. */
  histogram?: ReactNode;
}

function NumberControl({
  parameter,
  label,
  id,
  value,
  onChange,
  histogram,
}: Props<number> & { parameter: NumberParameter; label: string; id: string }) {
  // What is being typed may not be a value yet, and several notches may round to one value.
  const [draft, setDraft] = useState<{ text: string; value: number; problem?: string }>();
  const [held, setHeld] = useState<number>();
  // A value that comes from elsewhere, as by Back or Undo, replaces what was typed.
  if (draft && draft.value !== value) setDraft(undefined);
  const { toNotch, toValue, ...range } = sliderScale(parameter);

  function type(text: string) {
    try {
      const typed = settingFor(parameter, text) as number;
      onChange(typed);
      setDraft({ text, value: typed });
    } catch {
      setDraft({
        text,
        value,
        problem: `Enter a ${parameter.step >= 1 ? 'whole ' : ''}number from ${parameter.min} to ${parameter.max}.`,
      });
    }
  }
  function slide(notch: number) {
    setHeld(notch);
    onChange(toValue(notch));
  }

  return (
    <>
      <input
        id={id}
        type="number"
        min={parameter.min}
        max={parameter.max}
        step={parameter.step}
        value={draft?.text ?? value}
        aria-invalid={draft?.problem !== undefined}
        aria-describedby={`${id}-help`}
        onChange={({ target }) => type(target.value)}
        onBlur={() => setDraft(undefined)}
      />
      {histogram}
      <input
        type="range"
        {...range}
        value={held !== undefined && toValue(held) === value ? held : toNotch(value)}
        aria-label={label}
        aria-valuetext={String(value)}
        onChange={({ target }) => slide(target.valueAsNumber)}
      />
      {draft?.problem && (
        <p role="alert" className="help warn">
          {draft.problem}
        </p>
      )}
    </>
  );
}

/** The control for any declared parameter, with its help and a way back to its default. */
export function ParameterControl({
  parameter,
  value,
  onChange,
  histogram,
}: Props & { parameter: Parameter }) {
  const id = useId();
  const { label } = parameter;
  const shared = { id, 'aria-describedby': `${id}-help` };
  return (
    <div className={`parameter ${parameter.kind}-parameter`} data-parameter={parameter.name}>
      <label htmlFor={id} title={parameter.term && `In the paper: ${parameter.term}`}>
        {label}
      </label>
      <button
        type="button"
        className="quiet reset"
        disabled={value === parameter.default}
        aria-label={`Reset ${label}`}
        title={`Reset to ${parameter.default}`}
        onClick={() => onChange(parameter.default)}
      >
        ↺
      </button>
      {parameter.kind === 'number' && (
        <NumberControl {...{ parameter, label, id, onChange, histogram }} value={Number(value)} />
      )}
      {parameter.kind === 'switch' && (
        <input
          {...shared}
          type="checkbox"
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
      )}
      {parameter.kind === 'choice' && (
        <select {...shared} value={String(value)} onChange={({ target }) => onChange(target.value)}>
          {parameter.choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
      <p id={`${id}-help`} className="help muted">
        {parameter.help}
      </p>
    </div>
  );
}
