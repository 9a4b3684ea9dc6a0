/** Tells the game of gestures and of the page going away, and keeps the browser's own keys the browser's. */
var teapotPage = (() => {
  /**
   * @typedef {object} Game
   * @property {() => void} leaving Pauses and saves, because the page may never come back.
   * @property {(...press: number[]) => void} gesture Is called inside the handler of a key that chooses, with
   *   no numbers, or of a click or tap, with where it began and ended in shares of the page's width and height.
   * @property {() => void} woken Is called inside the handler of any key, click or tap.
   */
  /** @type {Game | null} */
  let game = null;
  let pressedAt = [0, 0];

  const canvas = () => document.querySelector("canvas");

  /** The game may have stopped, and the page must go on. @param {(game: Game) => void} call */
  function tell(call) {
    try {
      if (game) call(game);
    } catch {
      game = null;
    }
  }

  addEventListener("visibilitychange", () => document.hidden && tell((g) => g.leaving()), true);
  addEventListener("pagehide", () => tell((g) => g.leaving()), true);
  addEventListener("webglcontextlost", () => tell((g) => g.leaving()), true); // The engine then reloads the page.

  /** @param {MouseEvent | TouchEvent} event */
  function placeOf(event) {
    const { clientX, clientY } = "changedTouches" in event ? event.changedTouches[0] : event;
    return [clientX / innerWidth, clientY / innerHeight];
  }
  for (const type of /** @type {const} */ (["mousedown", "touchstart"])) addEventListener(type, (event) => (pressedAt = placeOf(event)), true);
  for (const type of /** @type {const} */ (["mouseup", "touchend"])) {
    addEventListener(type, (event) => {
      tell((g) => g.woken());
      if (event.target === canvas() && !("button" in event && event.button !== 0)) tell((g) => g.gesture(...pressedAt, ...placeOf(event)));
    }, true);
  }

  // The engine swallows every key that it is shown. Ctrl may be bound to the gallop, so only the browser's own chords are kept from it.
  const BROWSER_KEYS = /^(F5|F11|F12)$/, BROWSER_CHORDS = /^([rltnw\d=+_-]|Tab|PageUp|PageDown)$/i;
  addEventListener("keydown", (event) => {
    if (BROWSER_KEYS.test(event.key) || event.metaKey || (event.ctrlKey && BROWSER_CHORDS.test(event.key))) return event.stopPropagation();
    tell((g) => g.woken());
    if (event.target === canvas() && !event.repeat && (event.key === "Enter" || event.key === " ")) tell((g) => g.gesture());
  }, true);

  /** Safari on an iPad has only these names. @typedef {{webkitFullscreenEnabled?: boolean, webkitFullscreenElement?: Element, webkitExitFullscreen?: () => void}} OldDocument */
  const old = /** @type {OldDocument} */ (document);

  return {
    canvas,

    /** @param {Game} handlers */
    attach(handlers) {
      game = handlers;
    },

    /** The address that links are to start with: the one that the site was built for, or else the page's own. */
    publicAddress: () => document.querySelector("link[rel=canonical]")?.getAttribute("href") || location.href.replace(/[?#].*/, ""),

    isFullScreen: () => Boolean(document.fullscreenElement ?? old.webkitFullscreenElement),

    /** Returns false if the browser, or a frame around the page, forbids it. Call it inside a gesture. @param {boolean} on */
    setFullScreen(on) {
      const root = /** @type {HTMLElement & {webkitRequestFullscreen?: () => void}} */ (document.documentElement);
      if (document.fullscreenEnabled) (on ? root.requestFullscreen() : document.exitFullscreen()).catch(() => {});
      else if (old.webkitFullscreenEnabled) on ? root.webkitRequestFullscreen?.() : old.webkitExitFullscreen?.();
      else return false;
      return true;
    },

    /** The tab's history keeps this through a reload, and for a closed tab that is opened again. @param {string} ride */
    bookmark(ride) {
      try {
        history.replaceState({ ride }, "");
      } catch {
        // The ride is still offered on the title.
      }
    },

    bookmarked: () => String(history.state?.ride ?? ""),
  };
})();
