/** Knows what is printed on the keys, in the browsers that tell. */
var teapotKeys = (() => {
  const { keyboard } = /** @type {{keyboard?: {getLayoutMap: () => Promise<Map<string, string>>}}} */ (navigator);
  /** @type {Map<string, string>} */
  let layout = new Map();

  // No event says that the layout has changed. A frame around the page may refuse to give it.
  const refresh = () => void keyboard?.getLayoutMap().then((map) => (layout = map), () => {});
  for (const type of ["focus", "keyup"]) addEventListener(type, refresh, true);
  refresh();

  return {
    /** @param {string} code */
    printedOn: (code) => layout.get(code) ?? "",
  };
})();
