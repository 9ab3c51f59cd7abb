/** Calls back for each node, with its parent, and with what the callback returned for that. */
export function walk(node, callback, parent = null, inherited = undefined) {
  const passed = callback(node, parent, inherited);
  for (const key in node) {
    const value = node[key];
    if (typeof value !== 'object' || value === null || key === 'parent') continue;
    if (Array.isArray(value)) {
      for (const child of value) if (child?.type) walk(child, callback, node, passed);
    } else if (value.type) {
      walk(value, callback, node, passed);
    }
  }
}

/** The value of a string, or of a template with no substitution. */
export function stringOf(node) {
  if (node?.type === 'TemplateLiteral') {
    return node.expressions.length === 0 ? node.quasis[0].value.cooked : undefined;
  }
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** `a.b.c` for a chain of plain names, and otherwise `undefined`. */
export function pathOf(node) {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type === 'ChainExpression') return pathOf(node.expression);
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier')
    return;
  const object = pathOf(node.object);
  return object && `${object}.${node.property.name}`;
}

export function withoutParentheses(node) {
  return node?.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}
