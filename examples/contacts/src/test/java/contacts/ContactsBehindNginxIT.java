package contacts;

import java.io.IOException;
import org.junit.Before;

/** The everyday stories again, behind a proxy that compresses and has a login. */
public class ContactsBehindNginxIT extends ContactsIT {
  @Before
  public void startNginx() throws IOException {
    goBehindNginx();
  }
}
