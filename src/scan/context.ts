import type { Family, Language, Reason } from '../names/vocabulary.js';
import { distinct, isShort, partOf } from './census.js';
import type { Judged } from './judge.js';
import { fileOrigin, isObfuscators, type Origin } from './origin.js';

/** A name as its file judges it. The score stays the model's own. */
export interface InContext extends Judged {
  /** Why the verdict differs from that of the name alone. */
  reason?: Reason;
}

export interface FileContext {
  origin?: Origin;
  rejudge(judged: Judged): InContext;
  /** Whether the finding about the whole file stands for this name. */
  covers(judged: Judged): boolean;
}

/** A file is a tool's output when this many of its names, and this share of them, are generated. */
const TOOL_NAMES = 8;
const TOOL_SHARE = 0.25;
const TOOL_FAMILIES = new Set<Family | undefined>(['decompiler', 'codegen', 'minifier']);

function commonestFamily(names: Judged[]): Family | undefined {
  const counts = new Map<Family | undefined, number>();
  for (const { family } of names) counts.set(family, (counts.get(family) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

/** `v1` and `a2` mean little alone. Among a decompiler's or generator's other names they are its work too. */
function amongToolNames(names: Judged[]): FileContext['rejudge'] | undefined {
  const isTools = (judged: Judged): boolean => TOOL_FAMILIES.has(judged.family);
  if (names.filter(isTools).length < TOOL_NAMES) return undefined;
  const tools = partOf(distinct(names), isTools);
  if (tools.count < TOOL_NAMES || tools.share < TOOL_SHARE) return undefined;

  const family = commonestFamily(tools.members);
  const reason: Reason = { code: 'file-context', message: `it stands among ${tools.count} machine-made names such as ${tools.members[0].name}` };
  const isDoubtful = ({ name, verdict }: Judged): boolean => /\d/.test(name) && (verdict === 'unsure' || (verdict === 'human' && name.length <= 3));
  return (judged) => (isDoubtful(judged) ? { ...judged, verdict: 'generated', family, reason } : judged);
}

export function fileContext(text: string, language: Language, names: Judged[], marked: boolean): FileContext {
  const origin = fileOrigin(text, language, names, marked);
  if (!origin) return { rejudge: amongToolNames(names) ?? ((judged) => judged), covers: () => false };

  const family = origin.type === 'obfuscated' ? 'obfuscator' : 'minifier';
  return {
    origin,
    rejudge: (judged) => (origin.examples && isShort(judged) ? { ...judged, verdict: 'generated', family } : judged),
    covers: (judged) => origin.type === 'obfuscated' || !isObfuscators(judged),
  };
}
