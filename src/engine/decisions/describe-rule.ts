import type { Rule } from '../../corpus/decisions.ts';

/** `xin-`, and `x-in-`. A rejection has its forms in the first, and no second. */
function sidesOfRule({ kind, role, forms }: Rule): [from: string, to?: string] {
  const signed = (text: string) => (role === 'prefix' ? `${text}-` : role === 'suffix' ? `-${text}` : text);
  return kind === 'reject'
    ? [forms.map(signed).join(' ~ ')]
    : [signed(forms.join('')), signed(forms.join('-'))];
}

/** `xin- is always x-in-`, with the user's text isolated for scripts that run from right to left. */
export function describeRule(rule: Rule): string {
  const [from, to] = sidesOfRule(rule).map((text) => `\u2068${text}\u2069`);
  if (rule.kind === 'reject') return `${from} is not a morpheme`;
  const whole = rule.forms.length === 1 ? `one ${rule.role}` : to;
  return rule.kind === 'letters' ? `${from} is always ${whole}` : `Where it is cut off, ${from} is ${whole}`;
}
