package vertebra.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import vertebra.server.Answer;
import vertebra.server.Problem;

/**
 * A response that stays in memory, since nothing may be said of a write before it has committed.
 * Cookies alone go through: they belong to the browser that is there now, and are never stored.
 */
final class HeldResponse extends HttpServletResponseWrapper {
  private final HttpHeaders headers = new HttpHeaders();
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private int status = SC_OK;
  private Charset charset = UTF_8;
  private PrintWriter writer;

  /** What was given to {@code sendError}, or null. */
  private String error;

  HeldResponse(HttpServletResponse real) {
    super(real);
  }

  Answer toAnswer() {
    flushBuffer();
    boolean failed = error != null && status >= 400;
    Answer answer =
        failed
            ? new Problem(status, error).toAnswer()
            : Answer.of(status).withBody(body.toByteArray());
    for (var header : headers.headerSet()) {
      String name = header.getKey();
      if (!name.equalsIgnoreCase("Content-Length") && !answer.headers().containsKey(name)) {
        answer = answer.withHeader(name, String.join(", ", header.getValue()));
      }
    }
    return answer;
  }

  @Override
  public void setStatus(int newStatus) {
    status = newStatus;
  }

  @Override
  public int getStatus() {
    return status;
  }

  @Override
  public void sendError(int newStatus) {
    sendError(newStatus, null);
  }

  @Override
  public void sendError(int newStatus, String message) {
    HttpStatus known = HttpStatus.resolve(newStatus);
    status = newStatus;
    error = message != null ? message : known == null ? "Refused" : known.getReasonPhrase();
  }

  @Override
  public void sendRedirect(String location) {
    sendRedirect(location, SC_FOUND, true);
  }

  @Override
  public void sendRedirect(String location, int newStatus) {
    sendRedirect(location, newStatus, true);
  }

  @Override
  public void sendRedirect(String location, boolean clearBuffer) {
    sendRedirect(location, SC_FOUND, clearBuffer);
  }

  @Override
  public void sendRedirect(String location, int newStatus, boolean clearBuffer) {
    if (clearBuffer) {
      resetBuffer();
    }
    status = newStatus;
    setHeader("Location", location);
  }

  @Override
  public void setHeader(String name, String value) {
    headers.remove(name);
    addHeader(name, value);
  }

  @Override
  public void addHeader(String name, String value) {
    if (name.equalsIgnoreCase("Set-Cookie")) {
      super.addHeader(name, value);
    } else if (name.equalsIgnoreCase("Content-Type")) {
      setContentType(value);
    } else if (value != null) {
      headers.add(name, value);
    }
  }

  @Override
  public void setIntHeader(String name, int value) {
    setHeader(name, String.valueOf(value));
  }

  @Override
  public void addIntHeader(String name, int value) {
    addHeader(name, String.valueOf(value));
  }

  @Override
  public void setDateHeader(String name, long date) {
    headers.setDate(name, date);
  }

  @Override
  public void addDateHeader(String name, long date) {
    setDateHeader(name, date);
  }

  @Override
  public boolean containsHeader(String name) {
    return headers.containsHeader(name);
  }

  @Override
  public String getHeader(String name) {
    return headers.getFirst(name);
  }

  @Override
  public Collection<String> getHeaders(String name) {
    return List.copyOf(headers.getOrEmpty(name));
  }

  @Override
  public Collection<String> getHeaderNames() {
    return List.copyOf(headers.headerNames());
  }

  @Override
  public void setContentType(String type) {
    if (type == null) {
      headers.remove("Content-Type");
      return;
    }
    headers.set("Content-Type", type);
    Charset named = MediaType.parseMediaType(type).getCharset();
    charset = named == null ? charset : named;
  }

  @Override
  public String getContentType() {
    return getHeader("Content-Type");
  }

  @Override
  public void setCharacterEncoding(String name) {
    setCharacterEncoding(name == null ? null : Charset.forName(name));
  }

  @Override
  public void setCharacterEncoding(Charset newCharset) {
    charset = newCharset == null ? UTF_8 : newCharset;
  }

  @Override
  public String getCharacterEncoding() {
    return charset.name();
  }

  @Override
  public void setContentLength(int length) {}

  @Override
  public void setContentLengthLong(long length) {}

  @Override
  public void setBufferSize(int size) {}

  @Override
  public ServletOutputStream getOutputStream() {
    return new ServletOutputStream() {
      @Override
      public void write(int each) {
        body.write(each);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        body.write(bytes, offset, length);
      }

      @Override
      public boolean isReady() {
        return true;
      }

      @Override
      public void setWriteListener(WriteListener listener) {
        throw HeldRequest.notAsynchronous();
      }
    };
  }

  @Override
  public PrintWriter getWriter() {
    if (writer == null) {
      writer = new PrintWriter(new OutputStreamWriter(body, charset));
      MediaType type = headers.getContentType();
      if (type != null && "text".equals(type.getType())) {
        headers.setContentType(new MediaType(type, charset));
      }
    }
    return writer;
  }

  @Override
  public void flushBuffer() {
    if (writer != null) {
      writer.flush();
    }
  }

  @Override
  public boolean isCommitted() {
    return false;
  }

  @Override
  public void resetBuffer() {
    flushBuffer();
    body.reset();
  }

  @Override
  public void reset() {
    resetBuffer();
    headers.clear();
    status = SC_OK;
    error = null;
  }
}
