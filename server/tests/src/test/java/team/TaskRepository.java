package team;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface TaskRepository extends JpaRepository<Task, Long> {
  List<Task> findByOwnerOrderById(String owner);

  Optional<Task> findByIdAndOwner(long id, String owner);
}
