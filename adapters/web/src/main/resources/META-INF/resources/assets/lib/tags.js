import { get } from './api.js';

/**
 * The tag that someone means, whatever case they typed it in. The API matches exactly.
 * @param {string | null} typed
 */
export async function tagMeant(typed) {
  const tag = typed?.trim();
  if (!tag) return undefined;
  const status = ['ACTIVE', 'DRAFT', 'SUPERSEDED'];
  if ((await get('/v1/plans', { tag, status, pageSize: 1 })).plans.length > 0) return tag;
  const known = (await get('/v1/stats', { groupBy: 'tag', status })).groups.map(({ key }) => key);
  return known.includes(tag) ? tag : (known.find((other) => other.toLowerCase() === tag.toLowerCase()) ?? tag);
}

/** @param {string} text tags with commas between them */
export function typedTags(text) {
  return text
    .split(',')
    .map((tag) => tag.trim())
    .filter(Boolean);
}
