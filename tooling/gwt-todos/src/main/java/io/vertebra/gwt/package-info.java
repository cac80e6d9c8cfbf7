/** Makes a site of GWT's output. */
package io.vertebra.gwt;
