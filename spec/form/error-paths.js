export const errorPaths = (form) => form.errors.get().map(({ path }) => path);
