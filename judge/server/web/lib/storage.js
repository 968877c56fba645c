/** One user's part of what a browser stores. A guest's name is empty. */
export class Store {
  /**
   * @param {Storage} storage
   * @param {string} [owner]
   */
  constructor(storage, owner = "") {
    this.storage = storage;
    this.owner = owner;
  }

  /** @param {string[]} parts */
  keyOf(parts) {
    return JSON.stringify(["v1", this.owner, ...parts]);
  }

  /** @param {string[]} parts */
  get(parts) {
    return this.storage.getItem(this.keyOf(parts));
  }

  /**
   * @param {string[]} parts
   * @param {string} text
   * @returns {boolean} False if the browser has no room.
   */
  set(parts, text) {
    try {
      this.storage.setItem(this.keyOf(parts), text);
      return true;
    } catch {
      return false;
    }
  }

  /** @param {string[]} parts */
  remove(parts) {
    this.storage.removeItem(this.keyOf(parts));
  }

  /** Removes all that is not the owner's. */
  removeOthers() {
    const own = this.keyOf([]).replace(/]$/, ",");
    for (const key of Object.keys(this.storage)) {
      if (key.startsWith('["v1",') && !key.startsWith(own)) this.storage.removeItem(key);
    }
  }
}
