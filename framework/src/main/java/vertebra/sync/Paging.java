package vertebra.sync;

import java.util.function.Function;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Page;
import vertebra.sync.internal.Urls;

/**
 * How a server divides a list into pages, for {@link vertebra.model.Collection#fetchMore}.
 *
 * <pre>{@code
 * rest.withPaging(Paging.byPage("page", "per_page", 20));
 * }</pre>
 */
public abstract class Paging {
  Paging() {}

  /** Follows {@code rel="next"} in the {@code Link} header. This is the default. */
  public static Paging byLinkHeader() {
    return new Linked() {
      @Override
      String next(String page, Page loaded, Json reply, Response response) {
        return LinkHeader.next(response.header("Link"));
      }
    };
  }

  /** Follows the URL at {@code path} in the reply, such as {@code links.next}. */
  public static Paging byLinkIn(String path) {
    return new Linked() {
      @Override
      String next(String page, Page loaded, Json reply, Response response) {
        return Urls.withoutTemplate(Envelope.text(reply, path));
      }
    };
  }

  /** Sends the cursor found at {@code path} in the last reply as {@code parameter}. */
  public static Paging byCursor(String parameter, String path) {
    return byParameter(parameter, reply -> Envelope.text(reply, path));
  }

  /** Sends what {@code findNext} finds in the last reply as {@code parameter}. */
  static Paging byParameter(String parameter, Function<Json, String> findNext) {
    return new Paging() {
      @Override
      String url(String first, String page) {
        return page == null ? first : Endpoint.withParameter(first, parameter, page);
      }

      @Override
      String next(String page, Page loaded, Json reply, Response response) {
        return findNext.apply(reply);
      }
    };
  }

  /** Sends a page number, counted from 1, and {@code size}, in parameters with these names. */
  public static Paging byPage(String pageParameter, String sizeParameter, int size) {
    return new Counted(pageParameter, sizeParameter, size, 1);
  }

  /** Like {@link #byPage}, for a server that counts its pages from 0. */
  public static Paging byPageFromZero(String pageParameter, String sizeParameter, int size) {
    return new Counted(pageParameter, sizeParameter, size, 0);
  }

  /** Sends the number of records to skip, and {@code size}, in parameters with these names. */
  public static Paging byOffset(String offsetParameter, String sizeParameter, int size) {
    return new Counted(offsetParameter, sizeParameter, size, Counted.BY_OFFSET);
  }

  /**
   * The URL of {@code page}, where null is the first, whose URL without paging is {@code first}.
   */
  abstract String url(String first, String page);

  /** The name of the page after {@code page}, or null. */
  abstract String next(String page, Page loaded, Json reply, Response response);

  private abstract static class Linked extends Paging {
    @Override
    final String url(String first, String page) {
      return page == null ? first : Endpoint.follow(first, page.trim());
    }
  }

  /** Names a page "number:skipped", since a server may give fewer records than were asked for. */
  private static final class Counted extends Paging {
    static final int BY_OFFSET = -1;

    private final String position;
    private final String limit;
    private final int size;

    /** The number of the first page, or {@link #BY_OFFSET}. */
    private final int firstNumber;

    Counted(String position, String limit, int size, int firstNumber) {
      if (size < 1) {
        throw new IllegalArgumentException(
            "A page cannot hold " + size + " records. Use 1 or more.");
      }
      this.position = position;
      this.limit = limit;
      this.size = size;
      this.firstNumber = firstNumber;
    }

    @Override
    String url(String first, String page) {
      int value = firstNumber == BY_OFFSET ? skipped(page) : number(page) - 1 + firstNumber;
      String url = Endpoint.withParameter(first, position, String.valueOf(value));
      return Endpoint.withParameter(url, limit, String.valueOf(size));
    }

    @Override
    String next(String page, Page loaded, Json reply, Response response) {
      Json records = loaded.records();
      if (records.isObject()) {
        throw JsonException.expected("an array to count (name it with Envelope.listIn)", records);
      }
      int count = records.isArray() ? records.elements().size() : 0;
      int seen = skipped(page) + count;
      boolean more = loaded.total() < 0 ? count >= size : count > 0 && seen < loaded.total();
      return more ? (number(page) + 1) + ":" + seen : null;
    }

    private static int number(String page) {
      return page == null ? 1 : Integer.parseInt(page.substring(0, page.indexOf(':')));
    }

    private static int skipped(String page) {
      return page == null ? 0 : Integer.parseInt(page.substring(page.indexOf(':') + 1));
    }
  }
}
