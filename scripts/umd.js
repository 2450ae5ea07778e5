// The script-tag file is a CommonJS bundle of every entry inside this wrapper. Rollup's own UMD wrapper cannot
// call Bacon `bacon` in AMD and `baconjs` in CommonJS, nor explain that Bacon is missing.
import { entries } from "./entries.js";

/** React has no build for script tags. */
export const scriptTagEntries = entries.filter(({ specifier }) => specifier !== "rasher/react");

/** For pages that used bacon.model. */
export const modelUmdSource = `export { Binding, Lens, Model } from ${JSON.stringify(entries[0].source)};`;

export const umdSource = scriptTagEntries
  .map(({ source }) => `export * from ${JSON.stringify(source)};`)
  .join("\n");

export const umdHeader = `(function (factory) {
  if (typeof define === "function" && define.amd) define(["bacon"], factory);
  else if (typeof module === "object" && module && module.exports) module.exports = factory(require("baconjs"));
  else globalThis.Rasher = factory(globalThis.Bacon);
})(function (Bacon) {
  "use strict";
  if (!Bacon || !Bacon.Property) throw new Error("Rasher needs Bacon.js 3: load Bacon before Rasher.");
  const module = { exports: {} };
  (function (module, exports, require) {`;

export const umdFooter = `  })(module, module.exports, () => Bacon);
  const { Model, Lens, Binding } = module.exports;
  Object.assign(Bacon, { Model, Lens, Binding });
  // For bacon.jquery, as in rasher/plugin.
  Model.prototype.syncEvents = function () {
    return this.changes();
  };
  return module.exports;
});`;
