import { methodNamed } from '../../../methods/methods.ts';
import { completeSettings, type Parameter } from '../../../methods/parameters.ts';
import { adoptSettings } from '../../state/actions.ts';
import { setView, useApp } from '../../state/store.ts';
import { Menu } from '../../ui/menu.tsx';
import { MethodSelect } from '../../ui/method-select.tsx';
import { ParameterControl } from '../../ui/parameter-control.tsx';
import type { RunChoice } from '../../../formats/project/work-schema.ts';

const chooseB = (comparison: RunChoice) => setView({ comparison });

function valueText(parameter: Parameter, value: unknown): string {
  if (parameter.kind === 'switch') return value ? 'on' : 'off';
  const choice = parameter.kind === 'choice' && parameter.choices.find((each) => each.value === value);
  return choice ? choice.label.toLowerCase() : String(value);
}

/** The settings that tell a run apart: from the other run if that has the same method, else from the defaults. */
function Distinction({ run, other }: { run: RunChoice; other: RunChoice }) {
  const method = methodNamed(run.method);
  const isSameMethod = run.method === other.method;
  const own = completeSettings(method, run.settings);
  const base = completeSettings(method, isSameMethod ? other.settings : {});
  const text = method.parameters
    .filter(({ name }) => own[name] !== base[name])
    .map((parameter) => `${parameter.label}: ${valueText(parameter, own[parameter.name])}`)
    .join(' · ');
  return <p className="small muted">{text || (isSameMethod ? 'The same settings' : 'Default settings')}</p>;
}

function SettingsOfB({ run }: { run: RunChoice }) {
  const method = methodNamed(run.method);
  const settings = completeSettings(method, run.settings);
  return (
    <div className="section compare-settings">
      {method.parameters.map((parameter) => (
        <ParameterControl
          key={parameter.name}
          parameter={parameter}
          value={settings[parameter.name]}
          onChange={(value) => chooseB({ ...run, settings: { ...run.settings, [parameter.name]: value } })}
        />
      ))}
    </div>
  );
}

/** Run A is the one that the sidebar controls; run B is chosen here. */
export function RunCards({ b }: { b: RunChoice }) {
  const { method, settings } = useApp(({ view }) => view);
  const a = { method, settings: settings[method] ?? {} };
  function swap() {
    chooseB(a);
    adoptSettings(b.method, b.settings);
  }
  return (
    <div className="compare-runs">
      <section aria-label="Run A">
        <div className="row wrap">
          <h3 className="row grow">
            <span className="run-mark">A</span> {methodNamed(method).label}
          </h3>
          <button
            type="button"
            title="Keep this run as B, then move a threshold to see what changes"
            onClick={() => chooseB(a)}
          >
            Copy to B
          </button>
          <button type="button" title="Exchange runs A and B" onClick={swap}>
            Swap
          </button>
        </div>
        <Distinction run={a} other={b} />
      </section>
      <section aria-label="Run B">
        <div className="row wrap">
          <h3 className="run-mark">B</h3>
          <MethodSelect
            label="Method of run B"
            value={b.method}
            onChange={(name) => chooseB({ method: name, settings: settings[name] ?? {} })}
          />
          <Menu label="Settings" align="end">
            <SettingsOfB run={b} />
          </Menu>
        </div>
        <Distinction run={b} other={a} />
      </section>
    </div>
  );
}
