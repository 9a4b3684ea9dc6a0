/** Lays a real text field over a menu's row, for paste, input methods and a phone's keyboard. */
var teapotField = (() => {
  const input = document.createElement("input");
  Object.assign(input, { type: "text", hidden: true, autocomplete: "off", autocapitalize: "off", spellcheck: false, enterKeyHint: "done" });
  input.setAttribute("autocorrect", "off");
  Object.assign(input.style, {
    position: "fixed", boxSizing: "border-box", padding: "0 .5em", border: "1px solid #24479a", borderRadius: "4px", outline: "none",
    background: "#fff", color: "#182c60", fontFamily: "system-ui, sans-serif",
  });
  document.body.append(input);

  let hasRowFocus = false, grabbed = false, gameText = "";

  /** The keys that leave the field, and what the menu is to take each for. @type {Record<string, string>} */
  const MENU_KEYS = { Enter: "Enter", Escape: "Escape", ArrowUp: "ArrowUp", ArrowDown: "ArrowDown", Tab: "ArrowDown" };

  input.addEventListener("pointerdown", () => (grabbed = true));
  input.addEventListener("keydown", (event) => {
    const code = MENU_KEYS[event.key];
    if (!code || event.isComposing) return;
    event.preventDefault();
    if (event.repeat) return;
    for (const type of ["keydown", "keyup"]) teapotPage.canvas()?.dispatchEvent(new KeyboardEvent(type, { code, key: code }));
  });

  // A click beside the field gives the keys to the game. Typing brings them back.
  addEventListener("keydown", (event) => {
    if (!hasRowFocus || event.target === input || MENU_KEYS[event.key]) return;
    event.stopPropagation();
    input.focus();
  }, true);

  return {
    /**
     * Shows the field, and returns its text and whether the player has just clicked or tapped it.
     * Its place is in shares of the page's width and height.
     * @param {{label: string, text: string, most: number, focused: boolean, x: number, y: number, width: number, height: number}} row
     */
    show(row) {
      if (input.hidden || row.text !== gameText) input.value = row.text; // The game has changed it.
      [input.hidden, input.ariaLabel, input.maxLength] = [false, row.label, row.most];
      Object.assign(input.style, {
        left: `${100 * row.x}%`, top: `${100 * row.y}%`, width: `${100 * row.width}%`, height: `${100 * row.height}%`,
        fontSize: `${Math.max(16, 0.55 * row.height * innerHeight)}px`, // Under 16, an iPhone zooms in.
      });
      if (row.focused && !hasRowFocus && document.activeElement !== input && !teapotTouch.isTouchScreen()) {
        input.focus();
        input.select();
      } else if (!row.focused && hasRowFocus) {
        teapotPage.canvas()?.focus();
      }
      const state = { text: input.value, grabbed };
      [hasRowFocus, gameText, grabbed] = [row.focused, input.value, false];
      return state;
    },

    hide() {
      if (document.activeElement === input) teapotPage.canvas()?.focus();
      [input.hidden, hasRowFocus] = [true, false];
    },
  };
})();
