/** The one class that the todo app needs in order to run under GWT. */
package todos.gwt;
