package contacts;

import java.io.IOException;
import org.junit.Before;

/** The sync stories again, behind a proxy that compresses and has a login. */
public class SyncBehindNginxIT extends SyncIT {
  @Before
  public void startNginx() throws IOException {
    goBehindNginx();
  }
}
