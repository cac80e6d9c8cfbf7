/** DOM plumbing that views share with the browser's adapters. Not part of the API. */
package vertebra.dom.internal;
