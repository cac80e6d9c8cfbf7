/** The data layer's benchmark. Start with {@link data.Trials}. */
package data;
