/** Follows the fingers. The engine misses a touch that is cancelled, and one that is shorter than a frame. */
var teapotTouch = (() => {
  /** @typedef {{serial: number, id: number, x: number, y: number, seen: boolean, lifted: boolean}} Finger */
  /** @type {Finger[]} */
  let fingers = [];
  let serial = 0, cancelled = false;

  /** @param {TouchEvent} event */
  function follow(event) {
    if (event.target !== teapotPage.canvas()) return;
    for (const touch of Array.from(event.changedTouches)) {
      if (event.type === "touchstart") fingers.push({ serial: serial++, id: touch.identifier, x: 0, y: 0, seen: false, lifted: false });
      const finger = fingers.find((f) => f.id === touch.identifier && !f.lifted);
      if (!finger) continue;
      [finger.x, finger.y] = [touch.clientX / innerWidth, touch.clientY / innerHeight];
      finger.lifted = event.type === "touchend";
      if (event.type === "touchcancel") [fingers, cancelled] = [fingers.filter((f) => f !== finger), true];
    }
  }
  for (const type of /** @type {const} */ (["touchstart", "touchmove", "touchend", "touchcancel"])) addEventListener(type, follow, true);

  return {
    /** Whether the device is mainly worked by touch. */
    isTouchScreen: () => matchMedia("(pointer: coarse)").matches,

    /**
     * Returns the fingers of one frame, at shares of the page's width and height. A tap that came
     * and went is down for one frame, with a frame between two such taps.
     */
    poll() {
      let tapMustWait = fingers.some((f) => f.lifted && f.seen);
      fingers = fingers.filter((f) => !(f.lifted && f.seen));
      for (const finger of fingers) {
        finger.seen ||= !(finger.lifted && tapMustWait);
        tapMustWait ||= finger.lifted;
      }
      const state = { fingers: fingers.filter((f) => f.seen), cancelled };
      cancelled = false;
      return state;
    },
  };
})();
