package org.afscn.model;

/**
 * Where and when a request is served. The times exclude the turnaround.
 *
 * @param request the request's name
 * @param antenna the antenna's name
 * @param start the first minute of the contact
 * @param end the minute after the contact
 */
public record Placement(String request, String antenna, int start, int end) {}
