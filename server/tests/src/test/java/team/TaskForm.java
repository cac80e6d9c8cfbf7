package team;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;

record TaskForm(
    @NotBlank String name, @JsonProperty("group_id") @Positive Long groupId, String code) {
  Task applyTo(Task task) {
    task.name = name;
    task.groupId = groupId;
    task.code = code;
    return task;
  }

  Task newTaskOf(String owner) {
    Task task = applyTo(new Task());
    task.owner = owner;
    return task;
  }
}
