// Lists an example's own files at the foot of its page: its scripts, its HTML and its stylesheets. Files that the
// page does not link, such as a worker, are named on the tag: `<script src="../show-source.js" data-also="a.js b.js">`.
const folder = new URL(".", location.href).href;

const tokens =
  /(?<comment>(?<!\S)\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->)|(?<string>"[^"\n]*"|`[^`]*`)|(?<keyword>(?<=<\/?)[a-z][\w-]*|^ *(?:import|export|const|let|function|return|if|for)\b)/gm;

function ownFiles() {
  const linked = (selector) => [...document.querySelectorAll(selector)].map((tag) => tag.src ?? tag.href);
  const own = (urls) => urls.filter((url) => url.startsWith(folder)).map((url) => url.slice(folder.length));
  const unlinked = document.querySelector("script[data-also]")?.dataset.also.split(" ") ?? [];
  return [...own(linked("script[src]")), ...unlinked, "index.html", ...own(linked("link[rel=stylesheet]"))];
}

function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

// Highlights colour ranges of a text node, so the source never becomes markup.
function colour(text) {
  if (!CSS.highlights) return;
  for (const { 0: token, index, groups } of text.data.matchAll(tokens)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    const range = new Range();
    range.setStart(text, index);
    range.setEnd(text, index + token.length);
    CSS.highlights.set(kind, (CSS.highlights.get(kind) ?? new Highlight()).add(range));
  }
}

async function listing(file) {
  const response = await fetch(file.endsWith(".ts") ? `${file}?source` : file);
  if (!response.ok) throw new Error(`Cannot show ${file}: the server answered ${response.status}.`);
  // A keyboard can scroll long lines only if their box takes focus.
  const code = element("pre", { tabIndex: 0 }, await response.text());
  return element("details", { open: !file.endsWith(".css") }, element("summary", {}, file), code);
}

const listings = await Promise.all(ownFiles().map(listing));
const section = element("section", { className: "source" }, element("h2", {}, "Source"), ...listings);
document.querySelector("main").append(section);
for (const code of section.querySelectorAll("pre")) colour(code.firstChild);
