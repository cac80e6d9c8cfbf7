package bench;

import org.springframework.data.jpa.repository.JpaRepository;

interface MemoRepository extends JpaRepository<Memo, Long> {}
