package vertebra.sync;

import vertebra.sync.internal.Urls;

/**
 * The request did not reach the API, because the user must sign in again. It was redirected to a
 * login page, or its answer met a test given to {@link RestAdapter#needingSignInWhen}. A plain 401
 * is a {@link StatusException}.
 *
 * <pre>{@code
 * contact.save().onFailure(e -> signedOut.set(e instanceof SignInException));
 * }</pre>
 */
public final class SignInException extends SyncException {
  private static final long serialVersionUID = 1;

  private final transient Response response;

  /**
   * The failure of {@code request}. With a null {@code response}, the browser could not follow its
   * redirect.
   */
  public SignInException(Request request, Response response) {
    super(request + describe(response) + " Sign in again.", null);
    this.response = response;
  }

  private static String describe(Response response) {
    if (response == null) {
      return " was redirected outside the API, where the browser could not follow.";
    }
    String url = response.redirectUrl();
    return url == null
        ? " was answered with " + response.status() + "."
        : " was redirected to " + url.substring(0, Urls.endOfPath(url)) + ", outside the API.";
  }

  /**
   * What came in place of the API's answer; or null if the browser could not follow the redirect.
   */
  public Response response() {
    return response;
  }

  /** True after a redirect, since signing in from any tab, or a portal letting go, ends that. */
  @Override
  public boolean isTransient() {
    return response == null || response.redirectUrl() != null;
  }

  @Override
  public String userMessage() {
    return UserMessages.SIGN_IN;
  }
}
