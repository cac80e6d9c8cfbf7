package dates;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import support.Out;

/** The usual work of an app with dates, and nothing else, so that its bundle can be weighed. */
public class DueDates {
  public static void main(String[] args) {
    LocalDate sent = LocalDate.parse("2024-0" + Out.one() + "-31");
    LocalDate due = sent.plusMonths(Out.one()).plusDays(Out.one());
    Out.print(due + " " + due.getDayOfWeek() + " " + ChronoUnit.DAYS.between(sent, due));
    Out.print(due.isBefore(LocalDate.now()) && due.equals(LocalDate.of(2024, 3, Out.one())));
  }
}
