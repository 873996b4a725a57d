// The jobs that this tab has started and not seen the end of, so that a reload loses neither progress nor failure.

const KEY = 'valise.jobs';

/** Each is `{ id, name, size }`, with the name and size of its file. */
export function unfinishedJobs() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY)) ?? [];
  } catch {
    return [];
  }
}

export const rememberJob = (id, { name, size }) => store([...without(id), { id, name, size }]);

export const forgetJob = (id) => store(without(id));

const without = (id) => unfinishedJobs().filter((job) => job.id !== id);

function store(jobs) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(jobs));
  } catch {
    // A browser may forbid storage. The import does not depend on it.
  }
}
