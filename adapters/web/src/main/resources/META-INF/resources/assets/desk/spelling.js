// A stored request may be in camelCase, PascalCase or snake_case.

/**
 * @param {Api.Json} object
 * @param {string} name
 */
export const fieldOf = (object, name) => object[spellingIn(object, name)];

/**
 * A copy with the field set under the spelling that it has. C# says in a flag beside it whether a zero counts.
 * @param {Api.Json} object
 * @param {string} name
 * @param {unknown} value undefined removes it
 * @returns {Api.Json}
 */
export function withField(object, name, value) {
  const copy = { ...object, [spellingIn(object, name)]: value };
  delete copy[spellingIn(object, `has${name}`)];
  if (value === undefined) delete copy[spellingIn(object, name)];
  return copy;
}

/**
 * @param {Api.Json} object
 * @param {string} name
 */
function spellingIn(object, name) {
  return Object.keys(object).find((key) => key.replaceAll('_', '').toLowerCase() === name.toLowerCase()) ?? name;
}
