// Runs a command that is CommonJS, and writes its peak memory in kilobytes to a file.
//
//   node bench/peak-process.cjs <file> <command> <argument>...

const { existsSync, readFileSync, writeFileSync } = require('node:fs');

/** On Linux, `maxRSS` starts from the size of the parent process. */
const STATUS = '/proc/self/status';

const [report, command] = process.argv.splice(2, 2);
process.on('exit', () => {
  const peak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1];
  writeFileSync(report, String(peak || process.resourceUsage().maxRSS));
});
require(command);
