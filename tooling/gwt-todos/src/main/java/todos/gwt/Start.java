package todos.gwt;

import com.google.gwt.core.client.EntryPoint;
import todos.TodoApp;

/** GWT starts from an entry point, where J2CL starts from a main method. */
public final class Start implements EntryPoint {
  @Override
  public void onModuleLoad() {
    TodoApp.main(new String[0]);
  }
}
