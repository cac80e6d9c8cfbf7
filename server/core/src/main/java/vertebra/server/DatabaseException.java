package vertebra.server;

import java.sql.SQLException;

/**
 * A failure of the database. Answer it with a 500, so that the client sends its write again.
 *
 * <pre>{@code
 * boolean duplicate = "23505".equals(failure.sqlState());
 * }</pre>
 */
public final class DatabaseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String sqlState;

  DatabaseException(String what, SQLException cause) {
    super(what + ": " + cause.getMessage(), cause);
    sqlState = cause.getSQLState();
  }

  /** The driver's code for the failure, or null. */
  public String sqlState() {
    return sqlState;
  }
}
