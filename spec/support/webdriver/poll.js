import { setTimeout as sleep } from "node:timers/promises";

/** Resolves to the first truthy result of `attempt`. It waits here, since a page's clock may be stopped. */
export async function poll(wanted, patience, attempt) {
  const deadline = Date.now() + patience;
  for (;;) {
    const result = await attempt();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Waited ${patience} ms for ${wanted}.`);
    await sleep(20);
  }
}
