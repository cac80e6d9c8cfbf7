/**
 * An address book that works offline. Start with {@link contacts.ContactsApp}; {@code Store} has
 * the data and {@code Pages} the routes.
 */
package contacts;
