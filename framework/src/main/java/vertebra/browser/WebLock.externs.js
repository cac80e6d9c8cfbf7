/**
 * @fileoverview The part of the Web Locks API that the outbox uses, which Closure's externs lack.
 * @externs
 */

/** @interface */
class VertebraLockManager {
  /**
   * @param {string} name
   * @param {!Object} options
   * @param {function(): !Promise<?>} holder
   * @return {!Promise<?>}
   */
  request(name, options, holder) {}

  /** @return {!Promise<?>} */
  query() {}
}
