package vertebra.browser;

import vertebra.json.Json;

/** The translations that {@link TranslatedMessages#builtIn} offers. */
final class Catalogues {
  private Catalogues() {}

  static Json forLocale(String tag) {
    String locale = tag + "-";
    if (locale.startsWith("de-")) {
      return german();
    } else if (locale.startsWith("fr-")) {
      return french();
    }
    return locale.startsWith("es-") ? spanish() : Json.object().build();
  }

  private static Json german() {
    return Json.object()
        .put("required", "Füllen Sie dieses Feld aus.")
        .put("tooShort", "Geben Sie mindestens # Zeichen ein.")
        .put("tooLong", "Geben Sie höchstens # Zeichen ein.")
        .put("tooLow", "Der Wert darf nicht kleiner als # sein.")
        .put("tooHigh", "Der Wert darf nicht größer als # sein.")
        .put("wrongFormat", "Die Eingabe hat nicht das erwartete Format.")
        .put("notEmail", "Geben Sie eine E-Mail-Adresse wie name@example.org ein.")
        .put("ambiguousNumber", "Diese Zahl ist nicht eindeutig. Schreiben Sie #.")
        .put("This is not a valid value.", "Dieser Wert ist ungültig.")
        .put("Enter a number.", "Geben Sie eine Zahl ein.")
        .put("Enter a whole number.", "Geben Sie eine ganze Zahl ein.")
        .put("Enter a complete date or time.", "Geben Sie Datum oder Uhrzeit vollständig ein.")
        .put("Enter an email address.", "Geben Sie eine E-Mail-Adresse ein.")
        .put("This number is too long.", "Diese Zahl ist zu lang.")
        .put("This number is out of range.", "Diese Zahl liegt außerhalb des zulässigen Bereichs.")
        .build();
  }

  private static Json french() {
    return Json.object()
        .put("required", "Ce champ est obligatoire.")
        .put(
            "tooShort",
            forms("Saisissez au moins # caractère.", "Saisissez au moins # caractères."))
        .put("tooLong", forms("Saisissez au plus # caractère.", "Saisissez au plus # caractères."))
        .put("tooLow", "La valeur ne peut pas être inférieure à #.")
        .put("tooHigh", "La valeur ne peut pas être supérieure à #.")
        .put("wrongFormat", "La saisie n’a pas le format attendu.")
        .put("notEmail", "Saisissez une adresse e-mail, par exemple nom@example.org.")
        .put("ambiguousNumber", "Ce nombre est ambigu. Écrivez #.")
        .put("This is not a valid value.", "Cette valeur est incorrecte.")
        .put("Enter a number.", "Saisissez un nombre.")
        .put("Enter a whole number.", "Saisissez un nombre entier.")
        .put("Enter a complete date or time.", "Saisissez une date ou une heure complète.")
        .put("Enter an email address.", "Saisissez une adresse e-mail.")
        .put("This number is too long.", "Ce nombre est trop long.")
        .put("This number is out of range.", "Ce nombre est hors limites.")
        .build();
  }

  private static Json spanish() {
    return Json.object()
        .put("required", "Este campo es obligatorio.")
        .put("tooShort", forms("Escriba al menos # carácter.", "Escriba al menos # caracteres."))
        .put(
            "tooLong",
            forms("Escriba como máximo # carácter.", "Escriba como máximo # caracteres."))
        .put("tooLow", "El valor no puede ser menor que #.")
        .put("tooHigh", "El valor no puede ser mayor que #.")
        .put("wrongFormat", "El texto no tiene el formato esperado.")
        .put("notEmail", "Escriba una dirección de correo, como nombre@example.org.")
        .put("ambiguousNumber", "Este número es ambiguo. Escriba #.")
        .put("This is not a valid value.", "Este valor no es válido.")
        .put("Enter a number.", "Escriba un número.")
        .put("Enter a whole number.", "Escriba un número entero.")
        .put("Enter a complete date or time.", "Escriba una fecha u hora completa.")
        .put("Enter an email address.", "Escriba una dirección de correo.")
        .put("This number is too long.", "Este número es demasiado largo.")
        .put("This number is out of range.", "Este número está fuera del intervalo permitido.")
        .build();
  }

  private static Json forms(String one, String other) {
    return Json.object().put("one", one).put("other", other).build();
  }
}
