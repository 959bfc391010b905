/** The classroom's entry point. */

/**
 * @param {HTMLElement} container
 * @param {import("../panels/modes.js").Context} context
 * @returns {import("../panels/modes.js").Activity}
 */
export function mount(container, { mode }) {
  container.textContent = `This build has no ${mode}.`;
  return { update() {}, unmount() {} };
}
