// What the server last sent, and who wants to hear of it.

export const store = {
  state: {revision: -1},
  rows: new Map(),
  // The lines' ids, as the design lists them.
  order: [],
  types: {},
  // Rows that the last change replaced, as by a split.
  gone: new Map(),
};

const listeners = {};
export const on = (event, listener) => (listeners[event] ??= []).push(listener);
export const emit = (event, detail) => listeners[event]?.forEach((listener) => listener(detail));

export function take(state) {
  state.rows?.forEach((row) => store.rows.set(row.id, row));
  const before = store.state;
  const known = new Set(state.order && store.order);
  store.state = state;
  if (state.order) {
    const kept = new Set(state.order);
    store.gone = new Map(store.order.filter((id) => !kept.has(id)).map((id) => [id, store.rows.get(id)]));
    store.gone.forEach((row, id) => store.rows.delete(id));
    store.order = state.order;
  }
  emit("layout", state);
  if (state.order) emit("lines", state.order.filter((id) => !known.has(id)));
  emit("state", before);
}

export const unratedPieces = ({questions = []}) => questions.reduce((sum, one) => sum + (one.unrated ? one.pieces : 0), 0);

// What a line's type says of an input; undefined if it has none of that name.
export const specOf = (row, input) => (store.types[row.type] ?? store.types[""])?.inputs[input];
