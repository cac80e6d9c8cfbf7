package vertebra.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;

/** A request whose body is in memory, and which must be answered on this thread. */
class HeldRequest extends HttpServletRequestWrapper {
  private final ByteArrayInputStream body;

  HeldRequest(HttpServletRequest real, byte[] body) {
    super(real);
    this.body = new ByteArrayInputStream(body);
  }

  static IllegalStateException notAsynchronous() {
    return new IllegalStateException(
        "An idempotent or batched write must be answered on its own thread, inside its"
            + " transaction. Return the value itself, and not a future or a stream.");
  }

  @Override
  public ServletInputStream getInputStream() {
    return new ServletInputStream() {
      @Override
      public int read() {
        return body.read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        return body.read(bytes, offset, length);
      }

      @Override
      public boolean isFinished() {
        return body.available() == 0;
      }

      @Override
      public boolean isReady() {
        return true;
      }

      @Override
      public void setReadListener(ReadListener listener) {
        throw notAsynchronous();
      }
    };
  }

  @Override
  public BufferedReader getReader() {
    String name = getCharacterEncoding();
    return new BufferedReader(
        new InputStreamReader(body, name == null ? UTF_8 : Charset.forName(name)));
  }

  @Override
  public AsyncContext startAsync() {
    throw notAsynchronous();
  }

  @Override
  public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
    throw notAsynchronous();
  }
}
