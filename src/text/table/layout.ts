import { columnsNamedBy, isRepeatedHeading, type Role } from './headings.js';
import { LineError, quoted } from './line-error.js';
import type { Row } from './rows.js';
import { typeOfValue, type ValueType } from './values.js';

export interface Layout {
  columns: Map<Role, number>;
  header?: Row;
  /** The index of the first row of names. */
  start: number;
  /** Columns that may hold anything: row numbers, and those under headings that mean nothing here. */
  unused: number[];
}

type ColumnType = ValueType | 'text' | 'empty';

const MAX_TITLE_ROWS = 30;
const SAMPLE_ROWS = 500;

function typeOfColumn(rows: Row[], column: number): ColumnType {
  const cells = rows.map((row) => row.cells[column]).filter(Boolean);
  if (cells.length === 0) return 'empty';
  const types = cells.map(typeOfValue);
  const common = (['count', 'label', 'kind', 'language'] as const).find((type) => types.filter((other) => other === type).length * 2 >= cells.length);
  return common ?? 'text';
}

function typesOfColumns(rows: Row[]): ColumnType[] {
  const sample = [...rows.slice(0, SAMPLE_ROWS), ...rows.slice(SAMPLE_ROWS).filter((row) => row.cells.length > 1).slice(0, SAMPLE_ROWS)];
  const width = Math.max(0, ...sample.map((row) => row.cells.length));
  return Array.from({ length: Math.min(width, 200) }, (_, column) => typeOfColumn(sample, column));
}

function sharesValues({ cells }: Row, types: ColumnType[]): boolean {
  return cells.some((cell, column) => types[column] !== undefined && typeOfValue(cell) === types[column]);
}

const filled = (row: Row): string[] => row.cells.filter(Boolean);
const isProse = (cell: string): boolean => /\s|:$/.test(cell) && !typeOfValue(cell);

/** Whether the row at `index` stands above the names instead of being the first of them. */
function isTitle(rows: Row[], index: number): boolean {
  const row = rows[index];
  const below = rows.slice(index + 1, index + 1 + SAMPLE_ROWS);
  if (below.length === 0) return false;
  const types = typesOfColumns(below);
  const tableIsFull = below.filter((other) => filled(other).length > 1).length >= Math.max(below.length - 1, 1);
  if (filled(row).length === 1) return isProse(filled(row)[0]) || tableIsFull;
  if (row.cells.some((cell) => typeOfValue(cell) === 'label')) return false;
  const words = filled(row).filter((cell) => !typeOfValue(cell));
  const overflows = words.length > 1 && below.every((other) => filled(other).length < filled(row).length);
  return overflows || filled(row)[0].endsWith(':') || (!sharesValues(row, types) && row.cells.some(isProse));
}

function isHeader(rows: Row[], index: number, belowTitles: boolean): boolean {
  const { cells } = rows[index];
  const named = columnsNamedBy(cells);
  if (!belowTitles && !(named.has('name') && named.size > 1)) return false;
  const types = typesOfColumns(rows.slice(index + 1));
  if (sharesValues(rows[index], types)) return false;
  if (filled(rows[index]).length === 1) {
    const alone = types.filter((type) => type !== 'empty').length <= 1;
    return alone && named.has('name') && /name|identifier|^(?:function|symbol)s?$/i.test(cells.at(-1) ?? '');
  }
  if (named.size > 1 || (named.size === 1 && !cells.some((cell) => typeOfValue(cell) === 'count'))) return true;
  // In another language: a word stands over the counts.
  const overCounts = cells.filter((_, column) => types[column] === 'count');
  return cells.length === types.length && overCounts.some((cell) => /^\p{L}[\p{L} ]+$/u.test(cell) && !/^(?:nan?|null|none|inf\w*)$/i.test(cell));
}

function findStart(rows: Row[]): { header?: Row; start: number } {
  let start = 0;
  for (let index = 0; index < Math.min(rows.length, MAX_TITLE_ROWS); index++) {
    const belowTitles = index === start;
    const betterFollows = index + 1 < rows.length && isHeader(rows, index + 1, false) && !isHeader(rows, index, false);
    if (!betterFollows && isHeader(rows, index, belowTitles)) return { header: rows[index], start: index + 1 };
    if (belowTitles && isTitle(rows, index)) start++;
  }
  return { start };
}

function numbersRows(rows: Row[], column: number): boolean {
  const first = Number(rows[0].cells[column]);
  return first <= 1 && rows.slice(0, SAMPLE_ROWS).every((row, index) => Number(row.cells[column]) === first + index);
}

/** Finds the names, and what each column holds: by its heading where that is known, otherwise by its values. */
export function findLayout(rows: Row[]): Layout {
  const { header, start } = findStart(rows);
  const headings = header?.cells ?? [];
  const columns = columnsNamedBy(headings);
  const repeated = [...columns.values()].find((column) => isRepeatedHeading(headings, column));
  if (header && repeated !== undefined) throw new LineError(header.line, `two columns are headed ${quoted(headings[repeated])}`);

  const body = rows.slice(start);
  const types = typesOfColumns(body);
  const unused: number[] = [];
  const free = (type?: ColumnType): number[] =>
    [...types.keys()].filter((column) => types[column] === (type ?? types[column]) && ![...columns.values(), ...unused].includes(column));
  const assign = (role: Role, [column]: number[]): void => {
    if (!columns.has(role) && column !== undefined) columns.set(role, column);
  };

  if (header && columns.has('name') && types[columns.get('name') ?? 0] === 'kind' && free('text').length === 1) columns.delete('name');
  // Beside a column headed as names, numbers under an unknown heading may as well be lines or identifiers.
  const trustsNumbers = !columns.has('name');
  if (header && !columns.has('name') && free('text').length > 1) throw new LineError(header.line, 'no column is headed "name"');
  assign('name', free('text'));
  assign('label', free('label'));
  assign('name', header && columns.size > 0 && free('count').length === 0 ? [] : free().filter((column) => types[column] !== 'empty'));
  if (body.length > 0 && !columns.has('name')) throw new LineError((header ?? body[0]).line, 'no column holds names');
  if (free('count').length > 1) unused.push(...free('count').filter((column) => numbersRows(body, column)).slice(0, 1));
  if (trustsNumbers) assign('count', free('count'));
  assign('kind', free('kind'));
  assign('language', free('language'));
  unused.push(...[...headings.keys()].filter((column) => ![...columns.values(), ...unused].includes(column)));
  return { columns, header, start, unused };
}
