/**
 * Live chat in channels, which goes on working offline.
 *
 * <p>Start at {@link chat.ChatApp}. All that the app says about the network is in {@code Store}.
 */
package chat;
