package bench;

import jakarta.validation.Valid;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import vertebra.spring.ChangePublisher;
import vertebra.spring.Idempotent;

@Idempotent
@RestController
class MemoController {
  private final MemoRepository memos;
  private final Optional<ChangePublisher> changes;

  MemoController(MemoRepository memos, Optional<ChangePublisher> changes) {
    this.memos = memos;
    this.changes = changes;
  }

  @Transactional
  @PostMapping("/api/memos")
  @ResponseStatus(HttpStatus.CREATED)
  Memo create(@Valid @RequestBody Memo memo) {
    Memo saved = memos.save(memo);
    changes.ifPresent(publisher -> publisher.created("memos", saved));
    return saved;
  }

  @GetMapping("/api/count")
  long count() {
    return memos.count();
  }
}
