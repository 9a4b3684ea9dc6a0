/** Locks the pointer while the player steers, and gathers its movement. With no lock, dragging looks. */
var teapotMouse = (() => {
  /** After this many refused clicks in a row, a click throws again, and only dragging looks. */
  const MOST_REFUSALS = 2;
  /** A press that moves fewer pixels than this is a click, not a drag. */
  const CLICK_SLACK = 6;
  const PIXELS_A_ROW = 40;

  let wanted = false, lost = false, refusals = 0, keyTries = 0, isAsking = false, askedByClick = false, justLocked = false;
  let turnX = 0, turnY = 0, scrolled = 0;
  /** The press that the engine was not told of. @type {{x: number, y: number, moved: number} | null} */
  let drag = null;

  const isLocked = () => Boolean(document.pointerLockElement);
  const canLock = () => typeof Element.prototype.requestPointerLock === "function" && refusals < MOST_REFUSALS;

  /** @param {boolean} byClick */
  async function lock(byClick) {
    if (isAsking) return; // A second request would undo the first.
    [isAsking, askedByClick] = [true, byClick];
    try {
      await teapotPage.canvas()?.requestPointerLock();
    } catch {
      // A refusal also comes as pointerlockerror.
    }
    isAsking = false;
  }

  addEventListener("pointerlockerror", (event) => {
    event.stopPropagation(); // The engine would only log it.
    if (askedByClick) refusals++;
  }, true);

  addEventListener("pointerlockchange", () => {
    justLocked = isLocked();
    if (!isLocked()) {
      // This is all that a page sees of Esc. The game is about to pause, so the next click is its menu's.
      [lost, wanted] = [lost || wanted, false];
      return;
    }
    refusals = 0;
    if (!wanted) document.exitPointerLock();
  }, true);

  addEventListener("keydown", (event) => {
    if (wanted && !isLocked() && canLock() && !event.repeat && event.key !== "Escape" && keyTries++ < 3) void lock(false);
  }, true);

  // The click that takes the pointer throws nothing.
  addEventListener("mousedown", (event) => {
    if (!wanted || isLocked() || event.button !== 0 || !event.isTrusted) return;
    event.stopPropagation();
    event.preventDefault();
    teapotPage.canvas()?.focus();
    drag = { x: event.clientX, y: event.clientY, moved: canLock() ? Infinity : 0 };
    void lock(true);
  }, true);

  addEventListener("mousemove", (event) => {
    if (isLocked()) {
      // The first movement can be the cursor's jump to the middle.
      if (!justLocked) [turnX, turnY] = [turnX + event.movementX, turnY + event.movementY];
      justLocked = false;
    } else if (drag) {
      const x = event.clientX - drag.x, y = event.clientY - drag.y;
      [turnX, turnY] = [turnX + x, turnY + y];
      drag = { x: event.clientX, y: event.clientY, moved: drag.moved + Math.hypot(x, y) };
    }
  }, true);

  addEventListener("mouseup", (event) => {
    if (!drag || event.button !== 0) return;
    const wasClick = drag.moved < CLICK_SLACK;
    drag = null;
    if (wasClick) teapotPage.canvas()?.dispatchEvent(new MouseEvent("mousedown", event));
  }, true);

  addEventListener("wheel", (event) => {
    if (event.ctrlKey) return event.stopPropagation(); // which zooms the page
    scrolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / PIXELS_A_ROW : event.deltaY;
  }, true);

  return {
    /**
     * Says whether the game wants the pointer, and returns what the mouse did since the last call.
     * Its turn is in widths and heights of the page, and its scrolling in rows of a menu.
     * @param {boolean} want
     */
    poll(want) {
      if (want !== wanted && !lost) {
        [wanted, keyTries] = [want, 0];
        // Some browsers allow this for a moment after the click or key that closed a menu.
        if (want && canLock() && navigator.userActivation?.isActive) void lock(false);
        if (!want && isLocked()) document.exitPointerLock();
      }
      const state = { locked: isLocked(), canLock: canLock(), lost, turnX: turnX / innerWidth, turnY: turnY / innerHeight, scrolled };
      [lost, turnX, turnY, scrolled] = [false, 0, 0, 0];
      return state;
    },
  };
})();
