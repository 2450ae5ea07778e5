export { createHistory, type History, type HistoryOptions } from "./create-history.js";
