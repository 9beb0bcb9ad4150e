export { ingest, label } from './corpus/api.js';
export type { CorpusOptions, IngestedSource, IngestOptions, IngestSummary, LeftOut, Totals } from './corpus/types.js';
export { NamesniffError } from './errors.js';
export type { Evidence, Judgement, Model, NameScore, ScoreOptions } from './model/types.js';
export { FAMILIES, KINDS, LANGUAGES } from './names/vocabulary.js';
export type { Family, Kind, Label, Language, Reason, ReasonCode, Verdict } from './names/vocabulary.js';
export { scan } from './scan/scan.js';
export type { Finding, Level, RuleId, ScanOptions, ScanResult, ScoredDeclaration, Skipped, Snippet } from './scan/types.js';
