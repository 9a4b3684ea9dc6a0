/** Keeps the sound silent while the page is hidden, and wakes it after that or after a phone call. */
var teapotSound = (() => {
  /** @type {AudioContext[]} */
  const contexts = [];
  const Original = window.AudioContext;
  if (!Original) return contexts;

  window.AudioContext = class extends Original {
    answered = false;
    /** @param {AudioContextOptions} [options] */
    constructor(options) {
      super(options);
      contexts.push(this);
    }
    // The sound library asks to resume at every key and tap until one has worked, but can be
    // answered only once, and does not expect a refusal.
    async resume() {
      const never = () => new Promise(() => {});
      await super.resume().catch(never);
      if (this.answered) await never();
      this.answered = true;
    }
  };

  function followVisibility() {
    for (const context of contexts) {
      if (document.hidden) context.suspend().catch(() => {});
      else if (context.state !== "running") Original.prototype.resume.call(context).catch(() => {});
    }
  }
  for (const type of ["visibilitychange", "keydown", "mouseup", "touchend"]) addEventListener(type, followVisibility, true);
  return contexts;
})();
