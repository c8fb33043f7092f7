// Requests to the server. Addresses are relative, so that each carries the page's token.

/** The server's own refusal, as opposed to no answer. */
export class Refusal extends Error {}

/**
 * @param {string} path
 * @param {RequestInit} [init]
 * @returns {Promise<any>}
 */
export async function get(path, init) {
  const response = await fetch(`api/${path}`, init);
  const body = await response.json();
  if (!response.ok) throw new Refusal(body.message);
  return body;
}

/**
 * @param {string} path
 * @param {object} [body]
 */
export function post(path, body = {}) {
  return get(path, { method: 'POST', body: JSON.stringify(body) });
}

/**
 * Sends a file, and gives its name within the job.
 * @param {File} file
 * @param {string} drop names the files that will be opened together; empty for the open job
 * @returns {Promise<string>}
 */
export async function upload(file, drop) {
  const query = new URLSearchParams({ name: file.name, drop });
  return (await get(`upload?${query}`, { method: 'POST', body: file })).file;
}

/** @param {unknown} error */
export function messageOf(error) {
  if (error instanceof Refusal) return error.message;
  return `That could not be done (${error instanceof Error ? error.message : error}).`;
}
