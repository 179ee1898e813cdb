package org.afscn.plugin.running.task;

import java.util.List;
import org.afscn.InputException;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.TimeForm;
import org.afscn.problem.Window;

/** A contact as a run record has it, in nanoseconds. */
record StoredContact(String request, List<String> antennas, long start, long end) {
    static StoredContact of(Contact contact) {
        return new StoredContact(
                contact.request().name(),
                contact.antennas(),
                contact.period().start(),
                contact.period().end());
    }

    Contact in(Problem problem) {
        Request own =
                problem.request(request).orElseThrow(() -> new InputException(request + " is no request of this day"));
        Period period = new Period(start, end);
        TimeForm form = own.windows().stream()
                .filter(window ->
                        window.antennas().equals(antennas) && window.period().contains(period))
                .map(Window::form)
                .findFirst()
                .orElseGet(problem::form);
        return Contact.on(antennas, own, period, form);
    }
}
