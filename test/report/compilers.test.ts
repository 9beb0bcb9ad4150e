import { expect, it } from 'vitest';
import { gcc } from '../../src/report/gcc.js';
import { msvc } from '../../src/report/msvc.js';
import { finding, minified, result } from './results.js';

const scan = result([finding(), minified]);

it('writes a line a finding as GCC does', () => {
  expect(gcc(scan)).toBe(`\
src/a.c:3:6: error: The function "sub_401A2C" looks machine-made (score 0.001; ends in an address) [generated-name]
web/app.js:1:1: note: The file is minified (for example: cU, aZ) [minified-file]
`);
});

it('writes a line a finding as MSBuild does', () => {
  expect(msvc(scan)).toBe(`\
src/a.c(3,6): error NS1001: The function "sub_401A2C" looks machine-made (score 0.001; ends in an address) [generated-name]
web/app.js(1,1): info NS1005: The file is minified (for example: cU, aZ) [minified-file]
`);
});
