/**
 * Forms, typed fields and files.
 *
 * <p>Start with {@link vertebra.view.form.Form}, which ties a whole form to a model by control
 * name. {@link vertebra.view.form.Field} does so for one value, and {@link
 * vertebra.view.form.FileChooser} takes files by picker, drop and paste. Rules belong to {@code
 * vertebra.model}, and uploading to {@code vertebra.browser}.
 */
package vertebra.view.form;
