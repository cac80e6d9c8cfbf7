/**
 * @fileoverview Names that Closure Compiler's own externs lack.
 * @externs
 */

/**
 * @param {Node} node
 * @param {Node} next
 * @return {undefined}
 */
Element.prototype.moveBefore = function (node, next) {};
