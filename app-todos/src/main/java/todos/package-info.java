/** TodoMVC. Start with {@link todos.TodoApp}; the markup is in {@code public/index.html}. */
package todos;
