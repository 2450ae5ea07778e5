// Playwright's keyboard and mouse, as WebDriver actions.
import { setTimeout as sleep } from "node:timers/promises";
import { engine } from "../engine.js";

const KEY_CODES = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  "\n": "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  ControlOrMeta: process.platform === "darwin" ? "\uE03D" : "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: " ",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
};

function codeOf(key) {
  if (key in KEY_CODES || [...key].length === 1) return KEY_CODES[key] ?? key;
  throw new Error(`There is no key "${key}".`);
}

const down = (key) => ({ type: "keyDown", value: codeOf(key) });
const up = (key) => ({ type: "keyUp", value: codeOf(key) });

export function keyboardOf(send) {
  const perform = (actions) => send("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  return {
    down: (key) => perform([down(key)]),
    up: (key) => perform([up(key)]),
    type: (text) => perform([...text].flatMap((key) => [down(key), up(key)])),
    press(chord) {
      // To WebDriver, a capital letter implies Shift.
      const keys = chord.split(/\+(?=.)/).map((key, i) => (i && key.length === 1 ? key.toLowerCase() : key));
      return perform([...keys.map(down), ...keys.toReversed().map(up)]);
    },
  };
}

export function mouseOf(send) {
  const perform = (actions) => send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  const [press, release] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  let at = { x: 0, y: 0 };
  let clickedAt = 0;

  function movesTo(x, y, steps = 1) {
    const from = at;
    at = { x, y };
    return Array.from({ length: steps }, (_, step) => {
      const between = (start, end) => Math.round(start + ((end - start) * (step + 1)) / steps);
      return { type: "pointerMove", x: between(from.x, x), y: between(from.y, y), duration: 0 };
    });
  }

  return {
    move: (x, y, { steps } = {}) => perform(movesTo(x, y, steps)),
    down: () => perform([press]),
    up: () => perform([release]),
    async click(x, y, { clickCount = 1 } = {}) {
      // A second click on the same spot would count as a double click. For Firefox the next pixel is another spot.
      const isNear = Math.abs(x - at.x) + Math.abs(y - at.y) < 12;
      if (isNear && engine === "webkit") await sleep(Math.max(0, clickedAt + 450 - Date.now()));
      const moves = movesTo(x === at.x && y === at.y ? x + 1 : x, y);
      await perform([...moves, ...Array(clickCount).fill([press, release]).flat()]);
      clickedAt = Date.now();
    },
  };
}
