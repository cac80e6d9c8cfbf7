package chat;

import models.Channel;
import vertebra.model.Attribute;

/** A channel, with what this page alone knows about it. */
final class Room extends Channel {
  final Attribute<Integer> unread = integer("unread").local().initially(0);
}
