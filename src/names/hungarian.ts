export interface HungarianPrefix {
  /** All of it, as written: `m_psz`. */
  prefix: string;
  /** It tells the type, and not only the scope or that the value is constant. */
  type: boolean;
  meaning: string;
}

const SCOPES: Record<string, string> = { m: 'member', g: 'global', s: 'static', ms: 'static member', sm: 'static member', k: 'constant' };

/** Stacked in front of a type. */
const QUALIFIERS: Record<string, string> = { lp: 'long pointer to', rg: 'range of', p: 'pointer to', a: 'array of', c: 'constant' };

const TYPES: Record<string, string> = {
  b: 'boolean', bln: 'boolean', bool: 'boolean', f: 'flag or float', fl: 'float', flt: 'float', d: 'double', dbl: 'double',
  i: 'integer', n: 'integer', int: 'integer', l: 'long', ll: 'long long', lng: 'long', w: 'word', dw: 'double word', qw: 'quad word',
  u: 'unsigned', ul: 'unsigned long', ull: 'unsigned long long', us: 'unsigned short', uc: 'unsigned char', ux: 'unsigned value',
  c: 'character or count', ch: 'character', wch: 'wide character', cch: 'count of characters',
  s: 'string', str: 'string', sz: 'zero-terminated string', wsz: 'wide string', tsz: 'string', wstr: 'wide string', bstr: 'BSTR string',
  h: 'handle', hwnd: 'window handle', p: 'pointer', lp: 'long pointer', v: 'void', arr: 'array', obj: 'object',
};

/** Types that are ordinary words alone (`uiThread`, `byName`, `cbDone`), and prefixes only behind a scope or a pointer. */
const STACKED_TYPES: Record<string, string> = { ui: 'unsigned integer', by: 'byte', cb: 'count of bytes', fn: 'function', x: 'structure', e: 'enumeration' };

/** Stacks that spell an ordinary word or abbreviation: `asList`, `allItems`, `apiKey`, `cpuTime`. */
const ORDINARY = /^(?:an?|as|all|al|ad|af|ah|ai|ap|app|api|au|av|aw|ab|ac|apl|aps|c[a-z]{1,2}|app[a-z]|pad|pas|pan|pal|pdf|pci|ppc|pint|paint|pull|ps|pp|pc|ph|pa|apc|arg)$/;

/** A one-letter word before these is mathematics or a product's name, not a type. */
const NOT_AFTER_A_LETTER = /^(?:Axis|Coord|Phone|Pad|Pod|Frame|Tunes|Cloud|Cal|Tree|Spline|Gram|Stop|Test|Score|Squared|OS)(?![a-z])/;

function lookUp(table: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function typeMeaning(tag: string, stacked: boolean): string | undefined {
  const plain = lookUp(TYPES, tag) ?? (stacked ? lookUp(STACKED_TYPES, tag) : undefined);
  if (plain) return plain;
  const sized = /^([uisf])(8|16|32|64)$/.exec(tag);
  if (sized) return `${sized[2]}-bit ${sized[1] === 'f' ? 'float' : 'integer'}`;
  if (!stacked && ORDINARY.test(tag)) return undefined;
  for (const [qualifier, meaning] of Object.entries(QUALIFIERS)) {
    const rest = tag.length > qualifier.length && tag.startsWith(qualifier) ? typeMeaning(tag.slice(qualifier.length), true) : undefined;
    if (rest) return `${meaning} ${rest}`;
  }
  return undefined;
}

const meanings = new Map<string, string | undefined>();

function cachedTypeMeaning(tag: string, scoped: boolean): string | undefined {
  const key = scoped ? `_${tag}` : tag;
  if (!meanings.has(key)) {
    if (meanings.size > 50_000) meanings.clear();
    meanings.set(key, typeMeaning(tag, scoped));
  }
  return meanings.get(key);
}

const PREFIXED = /^_?(?:([mgsk]|ms|sm)_(?=[A-Za-z]))?(?:([a-z]{1,6}(?:8|16|32|64)?)(?=[A-Z][A-Za-z]))?/;

/** The Hungarian-notation prefix that a name starts with: a scope (`m_`, `k`), a type (`lpsz`), or both. */
export function hungarianPrefix(name: string): HungarianPrefix | undefined {
  const [whole, scope, tag] = PREFIXED.exec(name) as RegExpExecArray;
  const type = tag && cachedTypeMeaning(tag, scope !== undefined);
  if (scope) {
    if (type) return { prefix: whole, type: true, meaning: `${SCOPES[scope]}, ${type}` };
    return { prefix: whole.slice(0, whole.length - (tag?.length ?? 0)), type: false, meaning: SCOPES[scope] };
  }
  if (!tag || (tag.length === 1 && NOT_AFTER_A_LETTER.test(name.slice(whole.length)))) return undefined;
  if (type) return { prefix: whole, type: true, meaning: type };
  return tag.length === 1 && tag in SCOPES ? { prefix: whole, type: false, meaning: SCOPES[tag] } : undefined;
}
