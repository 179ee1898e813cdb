package org.afscn.plugin.publishing.site.day;

import java.util.List;
import org.afscn.plugin.publishing.site.render.Link;
import org.afscn.plugin.publishing.site.render.Page;

/**
 * The page of one day.
 *
 * @param kind what sort of day it is, such as "Real day"
 * @param about where the day or its schedule came from
 * @param problems why a schedule that should be here is not
 * @param studies the pages of the runs on this day
 */
public record DayPage(
        String name,
        String kind,
        boolean standIn,
        String about,
        int requests,
        int antennas,
        List<ScheduleView> schedules,
        List<String> problems,
        List<Link> studies) {

    public Page at(String path) {
        return new Page(path, "day", this);
    }
}
