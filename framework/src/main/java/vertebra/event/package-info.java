/**
 * Typed events, and the handles and owners that end subscriptions to them.
 *
 * <p>Start with {@link vertebra.event.Emitter}. Whatever subscribes returns a {@link
 * vertebra.event.Subscription}; hand that to an {@link vertebra.event.Owner} and it ends when the
 * owner does. Values that change over time belong to {@code vertebra.state}.
 */
package vertebra.event;
