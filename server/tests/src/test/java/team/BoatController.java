package team;

import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import vertebra.server.Problem;
import vertebra.server.Versions;
import vertebra.spring.ChangePublisher;
import vertebra.spring.Idempotent;

/** Plain JDBC, with a model class as the body and the annotation on each method. */
@RestController
@RequestMapping("/api/boats")
class BoatController {
  private final JdbcClient sql;
  private final ChangePublisher changes;

  BoatController(JdbcClient sql, ChangePublisher changes) {
    this.sql = sql;
    this.changes = changes;
  }

  @Idempotent
  @PostMapping
  ResponseEntity<Boat> create(@RequestBody Boat boat) {
    Boat stored = find(insert(boat), "");
    changes.created("boats", stored);
    return tagged(ResponseEntity.created(URI.create("/api/boats/" + stored.id())), stored);
  }

  @Idempotent
  @PutMapping("/{id}")
  ResponseEntity<Boat> update(
      @PathVariable long id,
      @RequestHeader(name = "If-Match", required = false) String ifMatch,
      @RequestBody Boat boat) {
    Versions.require(ifMatch, find(id, " FOR UPDATE").version.get());
    sql.sql("UPDATE boats SET name = ?, group_id = ?, version = version + 1 WHERE id = ?")
        .params(boat.name.get(), boat.groupId.get(), id)
        .update();
    Boat stored = find(id, "");
    changes.updated("boats", stored);
    return tagged(ResponseEntity.ok(), stored);
  }

  @Idempotent
  @DeleteMapping("/{id}")
  ResponseEntity<Void> delete(@PathVariable long id) {
    changes.deleted("boats", find(id, " FOR UPDATE"));
    sql.sql("DELETE FROM boats WHERE id = ?").param(id).update();
    return ResponseEntity.noContent().build();
  }

  @GetMapping
  List<Boat> list() {
    return sql.sql("SELECT * FROM boats ORDER BY id").query(BoatController::boatIn).list();
  }

  @GetMapping("/{id}")
  ResponseEntity<Boat> read(@PathVariable long id) {
    return tagged(ResponseEntity.ok(), find(id, ""));
  }

  private long insert(Boat boat) {
    var key = new GeneratedKeyHolder();
    sql.sql("INSERT INTO boats (name, group_id) VALUES (?, ?)")
        .params(boat.name.get(), boat.groupId.get())
        .update(key, "id");
    return key.getKeyAs(Long.class);
  }

  private Boat find(long id, String lock) {
    return sql.sql("SELECT * FROM boats WHERE id = ?" + lock)
        .param(id)
        .query(BoatController::boatIn)
        .optional()
        .orElseThrow(() -> new Problem(404, "There is no such boat."));
  }

  private static Boat boatIn(ResultSet row, int index) throws SQLException {
    Boat boat = new Boat();
    boat.set(
        boat.id.to(row.getLong("id")),
        boat.name.to(row.getString("name")),
        boat.groupId.to(row.getObject("group_id", Long.class)),
        boat.version.to(row.getLong("version")));
    return boat;
  }

  private static ResponseEntity<Boat> tagged(ResponseEntity.BodyBuilder response, Boat boat) {
    return response.eTag(Versions.tag(boat.version.get())).body(boat);
  }
}
