package models;

import static vertebra.model.Constraint.email;
import static vertebra.model.Constraint.length;
import static vertebra.model.Constraint.pattern;

import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.model.Constraint;
import vertebra.model.Model;

/** A person in the address book. */
public final class Contact extends Model {
  /** The largest photo that the server takes, in bytes. */
  public static final int LARGEST_PHOTO = 5_000_000;

  // Shared, since an address book may hold many thousands of contacts.
  private static final Constraint<String> NAME = length(1, 200);
  private static final Constraint<String> EMAIL = email();
  private static final Constraint<String> PHONE = length(1, 100);
  private static final Constraint<String> PHOTO =
      pattern("/api/photos/[0-9a-f]{64}").withMessage("Must be an uploaded photo.");
  private static final Constraint<String> PHOTO_OR_QUEUED =
      pattern("/api/photos/[0-9a-f]{64}|tmp-[0-9a-f\\-]{36}")
          .withMessage("Must be an uploaded photo.");

  /** The one thing that every contact has. */
  public final Attribute<String> name = string("name").required().check(NAME);

  /** An email address, if known. */
  public final Attribute<String> email = string("email").check(EMAIL);

  /** A telephone number, written in any way. */
  public final Attribute<String> phone = string("phone").check(PHONE);

  /** The id of the contact's {@link Group}, if any. */
  public final Attribute<Json> groupId = foreignKeyTo("Group");

  /** The address that the server gave to a photo, if any. */
  public final Attribute<String> photo;

  /** A contact on a device, where a photo has a temporary id until it is uploaded. */
  public Contact() {
    this(PHOTO_OR_QUEUED);
  }

  private Contact(Constraint<String> photoRule) {
    photo = string("photo").check(photoRule);
  }

  /** A contact as the server takes it. */
  public static Contact onServer() {
    return new Contact(PHOTO);
  }
}
