export { persist, type DraftStorage, type Persistence, type PersistOptions } from "./persist.js";
