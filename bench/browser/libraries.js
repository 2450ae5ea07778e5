/**
 * `scripts` load before the library's module in page/libraries/. `floor` and `aim` are the least ratios to it that we
 * accept and that we want. Those that have neither show the limit.
 */
export const rasher = { id: "rasher", name: "Rasher", scripts: ["/rasher.js"], validates: true };

const vue = { package: "vue", floor: 0.8, aim: 1.5, scripts: [] };

export const libraries = [
  rasher,
  {
    id: "knockout",
    name: "Knockout",
    package: "knockout",
    floor: 1,
    scripts: ["/bench/node_modules/knockout/build/output/knockout-latest.js"],
  },
  { id: "alpine", name: "Alpine", package: "alpinejs", floor: 1, scripts: [] },
  { id: "vue", name: "Vue, one template", ...vue },
  { id: "vue-components", name: "Vue, components", ...vue },
  { id: "solid", name: "Solid", package: "solid-js", scripts: [] },
  { id: "hand-written", name: "Hand-written DOM", scripts: [], validates: true },
];
