import { memo } from 'react';
import type { Histogram } from '../../../engine/browse/histogram.ts';
import type * as ThresholdQueries from '../../../engine/queries/thresholds.ts';
import type { Method } from '../../../methods/method.ts';
import { completeSettings, type Parameter, type Settings } from '../../../methods/parameters.ts';
import { adoptSettings, setSetting } from '../../state/actions.ts';
import { queriesOf } from '../../state/queries.ts';
import { useApp } from '../../state/store.ts';
import { useIdleQuery } from '../../state/use-idle-query.ts';
import { useParadigmsFound } from '../../state/use-paradigms-found.ts';
import { ParameterControl } from '../../ui/parameter-control.tsx';
import { Section } from '../../ui/section.tsx';
import { SliderHistogram } from './slider-histogram.tsx';

const queries = queriesOf<typeof ThresholdQueries>('thresholds');

interface ThresholdProps {
  parameter: Parameter;
  value: Settings[string];
  histogram?: Histogram;
}

/** Moving one threshold does not draw the others again. */
const Threshold = memo(function Threshold({ parameter, value, histogram }: ThresholdProps) {
  return (
    <ParameterControl
      {...{ parameter, value }}
      histogram={histogram && <SliderHistogram histogram={histogram} />}
      onChange={(next) => setSetting(parameter.name, next)}
    />
  );
});

export function Thresholds({ method }: { method: Method }) {
  const settings = completeSettings(
    method,
    useApp(({ view }) => view.settings[method.name]),
  );
  const types = useApp(({ corpus }) => corpus?.types ?? 0);

  // A preset is about thresholds: it leaves the direction as it is.
  const keepingDirection = (others: Settings) =>
    completeSettings(method, 'direction' in settings ? { ...others, direction: settings.direction } : others);
  const isCurrent = (others: Settings) =>
    JSON.stringify(keepingDirection(others)) === JSON.stringify(settings);
  const adopt = (others: Settings = {}) => adoptSettings(method.name, keepingDirection(others));
  const preset = method.presets?.find((each) => isCurrent(each.settings(types)));
  const scaled = method.presets?.find(({ name }) => name === 'scaled')?.settings(types);
  const found = useParadigmsFound();
  const findsLittle = found?.method === method.name && found.count <= 1;

  const { data } = useIdleQuery(queries.histograms, undefined);
  const histograms = data?.method === method.name ? data.byParameter : {};
  const control = (parameter: Parameter) => (
    <Threshold
      key={parameter.name}
      parameter={parameter}
      value={settings[parameter.name]}
      histogram={histograms[parameter.name]}
    />
  );
  const advanced = method.parameters.filter((parameter) => parameter.advanced);
  return (
    <Section
      title="Thresholds"
      aside={
        !isCurrent({}) && (
          <button type="button" className="link small" onClick={() => adopt()}>
            Reset all
          </button>
        )
      }
    >
      {method.presets && (
        <select
          aria-label="Preset"
          className="small"
          title={preset?.help}
          value={preset?.name ?? ''}
          onChange={({ target }) =>
            adopt(method.presets?.find(({ name }) => name === target.value)?.settings(types))
          }
        >
          {!preset && <option value="">Your own settings</option>}
          {method.presets.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      )}
      {method.parameters.filter((parameter) => !parameter.advanced).map(control)}
      {advanced.length > 0 && (
        <details>
          <summary className="small">More settings</summary>
          <div className="section">{advanced.map(control)}</div>
        </details>
      )}
      {findsLittle && scaled && !isCurrent(scaled) && (
        <p className="note">
          These thresholds find next to nothing here.{' '}
          <button type="button" className="link" onClick={() => adopt(scaled)}>
            Scale them to this corpus
          </button>
        </p>
      )}
    </Section>
  );
}
