import { address } from './addresses.js';
import { Problem } from './problem.js';
import { SECOND } from './units.js';

// Longer than the service works on one call.
const PATIENCE = 90 * SECOND;

/**
 * @template {Api.Path} Path
 * @param {Path} path
 * @param {Query} [parameters]
 */
export function get(path, parameters) {
  return send('get', path, parameters);
}

/**
 * Uses XMLHttpRequest because fetch can't report an upload's progress.
 * @template {Api.Method} Method
 * @template {Api.Path} Path
 * @param {Method} method
 * @param {Path} path as the OpenAPI document has it
 * @param {Query} [parameters] those that the path doesn't name go into the query
 * @param {object} [options]
 * @param {unknown} [options.json] the body
 * @param {FormData | Blob} [options.files] the body
 * @param {number} [options.revision] the one that a change was composed on
 * @param {string} [options.key] makes a retry safe
 * @param {string} [options.token] in place of the viewer's session
 * @param {(fraction: number) => void} [options.onProgress]
 * @param {AbortSignal} [options.signal] gives the call up
 * @param {boolean} [options.isFile] whether the answer is wanted as a Blob
 * @returns {Promise<Api.Answer<Method, Path>>}
 * @throws {Problem}
 */
export function send(
  method,
  path,
  parameters = {},
  { json, files, revision, key, token, onProgress, signal, isFile } = {},
) {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open(method.toUpperCase(), filledIn(path, parameters));
    call.responseType = isFile ? 'blob' : 'json';
    call.timeout = files ? 0 : PATIENCE;
    if (revision) call.setRequestHeader('If-Match', `"${revision}"`);
    if (key) call.setRequestHeader('Idempotency-Key', key);
    if (token) call.setRequestHeader('Authorization', `Bearer ${token}`);
    if (onProgress) call.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 0);
    const abort = () => call.abort();
    signal?.addEventListener('abort', abort);
    call.onloadend = () => signal?.removeEventListener('abort', abort);
    call.onerror = call.onabort = call.ontimeout = () => reject(new Problem(0));
    call.onload = async () => {
      if (call.status === 401 && !token) {
        location.assign(address('/sign-in', { next: location.pathname + location.search }));
      } else if (call.status < 300) {
        resolve(call.response);
      } else {
        reject(
          new Problem(call.status, isFile ? await new Response(call.response).json().catch(() => null) : call.response),
        );
      }
    };
    call.send(json === undefined ? files : JSON.stringify(json));
  });
}

/**
 * @param {string} path
 * @param {Query} parameters
 */
function filledIn(path, parameters) {
  const query = { ...parameters };
  const named = path.replace(/\{(\w+)\}/g, (_, name) => {
    delete query[name];
    return encodeURIComponent(String(parameters[name]));
  });
  return address(named, query);
}
