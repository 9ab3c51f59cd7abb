// Cycles by brute force, to judge the steps of `cuts`.

/** The nodes that lead back to themselves. An edge is `[from, to]`. */
export function nodesInCycles(edges) {
  const nexts = new Map(edges.map(([from]) => [from, []]));
  for (const [from, to] of edges) nexts.get(from).push(to);
  return [...nexts.keys()].filter((start) => {
    const reached = new Set(nexts.get(start));
    for (const node of reached) for (const next of nexts.get(node) ?? []) reached.add(next);
    return reached.has(start);
  });
}

export function afterCuts(edges, cuts) {
  const changed = new Set(cuts.map(({ file, target }) => `${file} > ${target}`));
  return [
    ...edges.filter(([from, to]) => !changed.has(`${from} > ${to}`)),
    ...cuts.flatMap(({ file, instead }) => instead?.map((one) => [file, one.file]) ?? []),
  ];
}

/** What is wrong with the cuts of a graph: a wrong `left`, a cycle that stays, or a needless step. */
export function faultsOfCuts(graph) {
  const cuts = graph.cuts();
  return graph.cycles().flatMap(({ files, edges }) => {
    const own = cuts.filter(({ file }) => files.includes(file));
    const leftAfter = (some) => nodesInCycles(afterCuts(edges, some)).length;
    const faults = own.flatMap((cut, index) => [
      cut.left !== leftAfter(own.slice(0, index + 1)) && `${cut.file} has a wrong count`,
      leftAfter(own.filter((other) => other !== cut)) === 0 && `${cut.file} is needless`,
    ]);
    return [...faults, leftAfter(own) > 0 && `a cycle stays around ${files[0]}`].filter(Boolean);
  });
}

/** The fewest edges that must go: the best order of the nodes, found over all of their subsets. */
export function fewestRemovals(edges) {
  const nodes = [...new Set(edges.flat())];
  const masks = nodes.map((node) =>
    edges.reduce((mask, [from, to]) => (from === node ? mask | (1 << nodes.indexOf(to)) : mask), 0),
  );
  const bitCount = (mask) => mask.toString(2).replaceAll('0', '').length;
  const fewest = [0];
  for (let set = 1; set < 1 << nodes.length; set++) {
    const costs = masks.map((mask, last) =>
      set & (1 << last) ? fewest[set ^ (1 << last)] + bitCount(mask & set) : Infinity,
    );
    fewest[set] = Math.min(...costs);
  }
  return fewest.at(-1);
}
