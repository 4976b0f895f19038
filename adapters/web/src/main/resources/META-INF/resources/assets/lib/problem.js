/** An RFC 9457 problem from the service, or a failure to reach it (status 0). */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {Partial<Api.Problem> | null} [body]
   */
  constructor(status, body) {
    super(body?.detail ?? (status ? `The service answered ${status}.` : "The service can't be reached. Try again."));
    this.status = status;
    this.type = body?.type?.replace('urn:routebook:problem:', '');
    this.findings = body?.findings ?? [];
    this.field = body?.field;
    this.orders = body?.orders ?? [];
    this.revision = body?.revision;
  }

  /** Whether a write that ended so may have been made all the same. */
  get isUndecided() {
    return this.status === 0 || this.status >= 500;
  }
}

/**
 * @param {unknown} failure
 * @param {string} type such as `not-active`
 * @returns {failure is Problem}
 */
export function isProblem(failure, type) {
  return failure instanceof Problem && failure.type === type;
}
