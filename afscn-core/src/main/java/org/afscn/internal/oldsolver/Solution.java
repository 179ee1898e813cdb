package org.afscn.internal.oldsolver;

import org.afscn.internal.certificate.Certificate;
import org.afscn.model.Schedule;

/**
 * What the solver found. {@link org.afscn.internal.certificate.Proof} says how good it is.
 *
 * @param schedule the best schedule
 * @param certificate the prices that gave the highest bound
 */
public record Solution(Schedule schedule, Certificate certificate) {}
