// Every build of the API. Each test of behaviour runs on all of them, and a long fuzz may take one.

async function buildsOf(entry, name) {
  if (process.env.SHIPPED_BUILD_ONLY) return [[entry, await import(entry)]];
  return Object.entries({
    [entry]: await import(entry),
    [`${entry}/js`]: await import(`${entry}/js`),
    debug: await import(`../../build/${name}.debug.js`),
    'debug, tokenizer alone': await import(`../../build/${name}.tokenizer.js`),
  });
}

export const builds = await buildsOf('modlex', 'index');
export const inspectBuilds = await buildsOf('modlex/inspect', 'inspect');
export const cjsBuilds = await buildsOf('modlex/cjs', 'cjs');
