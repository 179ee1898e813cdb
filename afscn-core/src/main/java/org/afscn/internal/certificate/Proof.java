package org.afscn.internal.certificate;

import org.afscn.internal.support.InputException;
import org.afscn.internal.validation.ScheduleValidator;
import org.afscn.internal.validation.Validation;
import org.afscn.model.Day;
import org.afscn.model.Objective;
import org.afscn.model.Schedule;

/**
 * What is known for certain about a schedule.
 *
 * @param value the schedule's value, as the validator found it
 * @param lowerBound the value that no schedule can go below, as the checker found it
 */
public record Proof(long value, long lowerBound) {
    /**
     * Validates the schedule and checks the certificate.
     *
     * @throws InputException if the schedule is invalid, or the certificate is for another day or objective
     */
    public static Proof of(Day day, Objective objective, Schedule schedule, Certificate certificate) {
        Validation validation = ScheduleValidator.validate(day, objective, schedule);
        if (!validation.valid()) {
            throw new InputException("The schedule is invalid: " + String.join("; ", validation.violations()) + ".");
        }
        return new Proof(validation.value(), CertificateChecker.lowerBound(day, objective, certificate));
    }

    /** Returns whether no schedule is better. */
    public boolean optimal() {
        return value == lowerBound;
    }
}
