import { useInsertionEffect, useRef } from "react";

interface Disposable {
  dispose(): void;
}

interface Owner<F> {
  readonly form: F;
  mounts: number;
}

/** React may throw a render away, and then runs no effect for it. */
const abandoned = /* @__PURE__ */ new FinalizationRegistry<Disposable>((form) => form.dispose());

/**
 * Creates a form at the first render, and disposes of it when the component has gone for good.
 *
 * @example
 * const form = useForm(() => createForm(Model({ name: "" }), { onSubmit: save }));
 */
export function useForm<F extends Disposable>(create: () => F): F {
  const owner = (useRef<Owner<F> | undefined>(undefined).current ??= own(create));
  // StrictMode and a hidden `<Activity>` clean up every other kind of effect while the component lives on.
  useInsertionEffect(() => {
    owner.mounts++;
    return () => {
      owner.mounts--;
      // This kind of effect may cause no update, and a hot reload mounts it again at once.
      queueMicrotask(() => owner.mounts || owner.form.dispose());
    };
  }, [owner]);
  return owner.form;
}

function own<F extends Disposable>(create: () => F): Owner<F> {
  const form = typeof create === "function" ? create() : undefined;
  if (typeof form?.dispose !== "function")
    throw new TypeError("useForm needs a function: useForm(() => createForm(...)).");
  const owner = { form, mounts: 0 };
  abandoned.register(owner, form);
  return owner;
}
