/** Runs in a page whose spec is over, and leaves nothing of it for the next. Loading a blank page would take longer. */
export async function wipePage() {
  window.harness?.clock?.uninstall();
  // This drops every listener, so nothing is stored on the way out.
  Document.prototype.open.call(document);
  Document.prototype.close.call(document);
  for (let timer = setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
  // Going to the same address again would count as a reload, which restores controls.
  history.replaceState(null, "", "/wiped");
  window.name = "";
  sessionStorage.clear();
  localStorage.clear();
  for (const cookie of document.cookie.split(";")) document.cookie = `${cookie}; path=/; max-age=0`;
  // An open connection delays this until the page goes, but the next page's requests wait behind it.
  for (const { name } of await indexedDB.databases()) indexedDB.deleteDatabase(name);
}
