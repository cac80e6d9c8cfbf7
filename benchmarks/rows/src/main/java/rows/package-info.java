/** The keyed table of js-framework-benchmark. Start with {@link rows.RowsApp}. */
package rows;
