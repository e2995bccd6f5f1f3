/** The `edit` functions that compare the trees themselves, and so need no list of changes. */
export const comparingEdits = /* @__PURE__ */ new WeakSet<object>()
