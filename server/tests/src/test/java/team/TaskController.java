package team;

import jakarta.validation.Valid;
import java.net.URI;
import java.security.Principal;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import vertebra.json.Json;
import vertebra.server.Versions;
import vertebra.spring.ChangePublisher;
import vertebra.spring.Idempotent;

@Idempotent
@RestController
@RequestMapping("/api/tasks")
class TaskController {
  private final TaskRepository tasks;
  private final ChangePublisher changes;

  TaskController(TaskRepository tasks, ChangePublisher changes) {
    this.tasks = tasks;
    this.changes = changes;
  }

  @PostMapping
  ResponseEntity<Task> create(@Valid @RequestBody TaskForm form, Principal user) {
    Task task = tasks.save(form.newTaskOf(user.getName()));
    changes.created("tasks", task);
    return ResponseEntity.created(URI.create("/api/tasks/" + task.id))
        .eTag(Versions.tag(task.version))
        .body(task);
  }

  @PutMapping("/{id}")
  ResponseEntity<Task> update(
      @PathVariable long id,
      @RequestHeader(name = "If-Match", required = false) String ifMatch,
      @Valid @RequestBody TaskForm form,
      Principal user) {
    Task task = find(id, user);
    Versions.require(ifMatch, task.version);
    changes.updated("tasks", form.applyTo(task));
    return ResponseEntity.ok().eTag(Versions.tag(task.version)).body(task);
  }

  @GetMapping
  List<Task> list(Principal user) {
    return tasks.findByOwnerOrderById(user.getName());
  }

  @GetMapping("/{id}")
  ResponseEntity<Task> read(@PathVariable long id, Principal user) {
    Task task = find(id, user);
    return ResponseEntity.ok().eTag(Versions.tag(task.version)).body(task);
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(@PathVariable long id, Principal user) {
    Task task = find(id, user);
    tasks.delete(task);
    changes.deleted("tasks", task);
  }

  @PostMapping("/{id}/hand-over")
  Task handOver(@PathVariable long id, @RequestParam("to") String colleague, Principal user) {
    Task task = find(id, user);
    Json before = changes.snapshot(task);
    task.owner = colleague;
    changes.updated("tasks", before, task);
    return task;
  }

  /** Publishes nothing, and so flushes nothing itself. */
  @PreAuthorize("hasRole('ADMIN')")
  @PostMapping("/{id}/archive")
  Task archive(@PathVariable long id) {
    Task task = tasks.findById(id).orElseThrow();
    task.name = "Archived";
    return task;
  }

  private Task find(long id, Principal user) {
    return tasks
        .findByIdAndOwner(id, user.getName())
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "No such task."));
  }
}
