package team;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Size;

@Entity
public class Task {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  @Version public long version;
  public String owner;
  public String name;

  @JsonProperty("group_id")
  public Long groupId;

  /** Checked by Hibernate and by the database, and not by the form. */
  @Size(max = 5)
  @Column(unique = true)
  public String code;
}
