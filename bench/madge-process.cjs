// Runs madge's own command, and writes its peak memory in kilobytes to a file.
//
//   node bench/madge-process.cjs <file> <madge's bin/cli.js> <argument>...

const [report, command] = process.argv.splice(2, 2);
process.on('exit', () => {
  require('node:fs').writeFileSync(report, String(process.resourceUsage().maxRSS));
});
require(command);
