package team;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.event.TransactionPhase;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import vertebra.spring.ChangePublisher;
import vertebra.spring.Idempotent;

/** The less usual things that a controller does, most of them after saving a task. */
@Idempotent
@RestController
@RequestMapping("/api/mishaps")
class Mishaps {
  static final class OutOfStock extends RuntimeException {}

  record Saved(Task task) {}

  private final TaskRepository tasks;
  private final ChangePublisher changes;
  private final ApplicationEventPublisher events;

  Mishaps(TaskRepository tasks, ChangePublisher changes, ApplicationEventPublisher events) {
    this.tasks = tasks;
    this.changes = changes;
    this.events = events;
  }

  @PostMapping("/status/{status}")
  ResponseEntity<Long> status(@PathVariable int status, Principal user) {
    return ResponseEntity.status(status).body(saved("Status", user).id);
  }

  @PostMapping("/crash")
  void crash(Principal user) {
    saved("Crash", user);
    throw new IllegalStateException("This failure is part of a test.");
  }

  @PostMapping("/handled")
  void handled(Principal user) {
    saved("Handled", user);
    throw new OutOfStock();
  }

  @ExceptionHandler
  ResponseEntity<Map<String, String>> outOfStock(OutOfStock failure) {
    return ResponseEntity.status(409).body(Map.of("ours", "Out of stock"));
  }

  @PostMapping("/later")
  Callable<String> later(Principal user) {
    saved("Later", user);
    return () -> "Too late";
  }

  @PostMapping("/by-hand")
  void byHand(HttpServletResponse response, Principal user) throws IOException {
    response.addCookie(new Cookie("once", "only"));
    response.setHeader("X-Task", saved("By hand", user).id.toString());
    response.setContentType("text/plain");
    response.getWriter().write("Zoë");
  }

  @PostMapping("/upload")
  Task upload(@RequestParam MultipartFile file, Principal user) {
    return saved(file.getSize() + " bytes", user);
  }

  @PostMapping("/event")
  void event(Principal user) {
    events.publishEvent(
        new Saved(tasks.save(new TaskForm("Event", null, null).newTaskOf(user.getName()))));
  }

  @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT)
  void announce(Saved saved) {
    changes.created("tasks", saved.task());
  }

  @PostMapping("/fleet")
  List<Boat> fleet(@RequestBody List<Boat> boats) {
    return boats;
  }

  private Task saved(String name, Principal user) {
    Task task = tasks.save(new TaskForm(name, null, null).newTaskOf(user.getName()));
    changes.created("tasks", task);
    return task;
  }
}
