import { fromEvent } from "baconjs";
import { mount } from "rasher/dom";
import { createProgram } from "rasher/program";
import { load, save, storageKey } from "./storage.js";
import { activeTodos, completedTodos, init, update, visibleTodos } from "./update.js";

const { state, dispatch, command, twoWay } = createProgram({
  init,
  update,
  perform(effect, { dispatch }) {
    switch (effect.type) {
      case "load":
        return dispatch(load());
      case "save":
        return dispatch(save(effect.todos));
      case "focus": // The element is gone if an edit has deleted its todo.
        return (document.getElementById(effect.elementId) ?? document.querySelector(".new-todo")).focus();
    }
  },
  subscriptions: () => ({
    route: () =>
      fromEvent(window, "hashchange")
        .toProperty(null)
        .map(() => ({ type: "navigate", hash: location.hash })),
    otherTabs: () =>
      fromEvent(window, "storage")
        .filter(({ key }) => key === storageKey)
        .map(load),
  }),
});

// Each row of the list gets its own view model, made from the row's model.
function todoViewModel(todo) {
  const id = todo.key;
  return {
    title: todo.lens("title"),
    completed: twoWay(
      ({ todos }) => todos.some((other) => other.id === id && other.completed),
      (completed) => ({ type: "toggle", id, completed }),
    ),
    editing: state.derive(({ editing }) => editing?.id === id),
    edit: command(() => ({ type: "edit", id })),
    editId: `edit-${id}`,
    editLabel: todo.derive(({ title }) => `Edit ${title}`),
    remove: command(() => ({ type: "remove", id })),
    removeLabel: todo.derive(({ title }) => `Delete ${title}`),
  };
}

/** Makes a keydown handler from a function for each key, which gives the message to send. */
const onKeys = (messages) => (event) => {
  // While an input method is composing, the keys belong to it. Safari says so only by the code.
  if (event.isComposing || event.keyCode === 229 || !Object.hasOwn(messages, event.key)) return;
  // Enter would go on to press the button that gets the focus.
  event.preventDefault();
  dispatch(messages[event.key]());
};

const newId = () => Math.random().toString(36).slice(2);
const activeCount = state.derive((value) => activeTodos(value).length);

const viewModel = {
  state,
  newTitle: twoWay(
    ({ newTitle }) => newTitle,
    (title) => ({ type: "typeNew", title }),
  ),
  newTodoKeys: onKeys({ Enter: () => ({ type: "add", id: newId() }) }),

  visibleTodos: state.derive(visibleTodos),
  todoViewModel,
  allCompleted: twoWay(
    ({ todos }) => todos.length > 0 && todos.every((todo) => todo.completed),
    (completed) => ({ type: "toggleAll", completed }),
  ),

  editedTitle: twoWay(
    ({ editing }) => editing?.title ?? "",
    (title) => ({ type: "typeEdit", title }),
  ),
  editorKeys: onKeys({ Enter: () => ({ type: "submitEdit" }), Escape: () => ({ type: "cancelEdit" }) }),
  leaveEdit: command(() => ({ type: "leaveEdit" })),

  activeCount,
  itemWord: activeCount.derive((count) => (count === 1 ? "item" : "items")),
  filter: state.derive(({ filter }) => ({ all: false, active: false, completed: false, [filter]: true })),
  completedCount: state.derive((value) => completedTodos(value).length),
  clearCompleted: command(() => ({ type: "clearCompleted" })),
  overwrite: command(() => ({ type: "overwrite" })),
  json: state.derive((value) => JSON.stringify(value, null, 2)),
};

mount(document.querySelector("#app"), viewModel, { strict: true });
