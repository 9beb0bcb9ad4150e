import { createRequire } from 'node:module';
import { compileCommand, type CommonJsModule } from '../../src/cli/compile.js';
import { emit } from './output.js';

const [command, cache] = process.argv.splice(2, 2);
const require = createRequire(command);

// A scan changes V8's flags, and code cached under other flags than those at start-up is refused.
(require('node:v8') as { setFlagsFromString: unknown }).setFlagsFromString = (): void => {};

const script = compileCommand(command);
process.on('exit', () => {
  emit(cache, script.createCachedData());
  process.exitCode = 0;
});
(script.runInThisContext() as CommonJsModule)(require, command);
