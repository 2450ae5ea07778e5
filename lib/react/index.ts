export { useControl } from "./use-control.js";
export { useForm } from "./use-form.js";
export { useModel } from "./use-model.js";
