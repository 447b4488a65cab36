import type { Rule } from '../../../corpus/decisions.ts';

/** `x-in-` is two prefixes, `-ler-in` two suffixes, and `x-tok` a stem with an affix. Undefined for anything else. */
export function parseRule(text: string): Pick<Rule, 'role' | 'forms'> | undefined {
  const typed = text.trim();
  const [isSuffix, isPrefix] = [typed.startsWith('-'), typed.endsWith('-')];
  const forms = typed.split(/[-\s·+]+/).filter(Boolean);
  if (forms.length === 0 || (isSuffix && isPrefix)) return undefined;
  return { role: isSuffix ? 'suffix' : isPrefix ? 'prefix' : 'stem', forms };
}
