/**
 * The records of the example apps. The browser and the server run these same classes, so each rule
 * is written once.
 */
package models;
