import { fromNpm } from '../inputs.js';

export const LEAFLET = fromNpm('leaflet', '1.9.4', 'BSD-2-Clause', ['dist/leaflet-src.js']);
export const MARKDOWN_IT = fromNpm('markdown-it', '13.0.2', 'MIT', ['dist/markdown-it.js']);
export const MOMENT = fromNpm('moment', '2.31.0', 'MIT', ['moment.js']);
export const PAPAPARSE = fromNpm('papaparse', '5.7.2', 'MIT', ['papaparse.js']);
export const SORTABLE = fromNpm('sortablejs', '1.15.7', 'MIT', ['Sortable.js']);
export const UNDERSCORE = fromNpm('underscore', '1.13.8', 'MIT', ['underscore-umd.js']);
