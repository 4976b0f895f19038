/** An RFC 9457 problem from the service, or a failure to reach it (status 0). */
export class Problem extends Error {
  constructor(status, body) {
    super(body?.detail ?? (status ? `The service answered ${status}.` : "The service can't be reached. Try again."));
    this.status = status;
    this.findings = body?.findings ?? [];
  }
}

/** An address with a query, from which blank values are left out. An array repeats its name. */
export function address(path, parameters = {}) {
  const pairs = Object.entries(parameters).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
  const query = new URLSearchParams(pairs.filter(([, value]) => value != null && value !== '')).toString();
  return query ? `${path}?${query}` : path;
}

export function get(path, parameters) {
  return send('GET', address(path, parameters));
}

/**
 * Uses XMLHttpRequest because fetch can't report an upload's progress.
 * @param {{body?: XMLHttpRequestBodyInit, headers?: object, onProgress?: (fraction: number) => void}} [options]
 * @throws {Problem}
 */
export function send(method, url, { body, headers = {}, onProgress } = {}) {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open(method, url);
    call.responseType = 'json';
    Object.entries(headers).forEach(([name, value]) => call.setRequestHeader(name, value));
    if (onProgress) call.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 0);
    call.onerror = () => reject(new Problem(0));
    call.onload = () => {
      if (call.status === 401 && location.pathname !== '/sign-in') {
        location.assign(address('/sign-in', { next: location.pathname + location.search }));
      } else if (call.status < 300) {
        resolve(call.response);
      } else {
        reject(new Problem(call.status, call.response));
      }
    };
    call.send(body);
  });
}
