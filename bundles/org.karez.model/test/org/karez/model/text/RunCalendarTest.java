package org.karez.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.model.Network;
import org.karez.model.Networks;

class RunCalendarTest {
    private static final long HOUR = 3600;

    private static RunCalendar calendar(long hours, long startHour, String date) {
        Network network = Networks.create();
        network.getTimes().setDuration(hours * HOUR);
        network.getTimes().setStartClockTime(startHour * HOUR);
        network.getTimes().setStartDate(date);
        return RunCalendar.of(network);
    }

    @Test
    void aTimeOfALongRunNamesItsDay() {
        // 133 hours are 5 days and 13 hours.
        assertThat(calendar(168, 0, null).text(133 * HOUR + 900)).isEqualTo("Day 6, 13:15");
        assertThat(calendar(168, 0, null).text(0)).isEqualTo("Day 1, 00:00");
    }

    @Test
    void aRunOfOneDayFromMidnightHasOnlyClockTimes() {
        assertThat(calendar(24, 0, null).text(6 * HOUR)).isEqualTo("6:00");
        assertThat(calendar(24, 0, null).text(25 * HOUR + 7)).isEqualTo("Day 2, 01:00:07");
    }

    @Test
    void theDayTurnsAtMidnightWhateverTheStartClockTime() {
        assertThat(calendar(12, 20, null).text(3 * HOUR)).isEqualTo("Day 1, 23:00");
        assertThat(calendar(12, 20, null).text(4 * HOUR)).isEqualTo("Day 2, 00:00");
    }

    @Test
    void datesCountTheLeapDay() {
        assertThat(calendar(72, 6, "2024-02-28").text(48 * HOUR)).isEqualTo("2024-03-01 06:00");
    }

    @Test
    void aStartDateThatIsNoDateLeavesTheDaysNumbered() {
        assertThat(calendar(72, 0, "2023-02-29").text(48 * HOUR)).isEqualTo("Day 3, 00:00");
    }

    @Test
    void everyTimeThatIsShownReadsBack() {
        for (RunCalendar calendar : List.of(calendar(999, 7, null), calendar(999, 7, "2023-12-30"))) {
            for (long seconds = 0; seconds < 999 * HOUR; seconds += 7777) {
                assertThat(calendar.seconds(calendar.text(seconds))).hasValue(seconds);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"day 2 6:30", "2014-01-07T06:30", "\u7b2c2\u5929 06:30", "\u0631\u0648\u0632 \u06f2\u060c 06:30"
            })
    void aTimeIsReadInEachLanguage(String typed) {
        assertThat(calendar(72, 0, "2014-01-06").seconds(typed)).hasValue(30 * HOUR + 1800);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Day 0, 12:00", "Day 1, 05:00", "Day 2, 25:00", "Day 2, 6:60", "Day 26:30", "2014-01-07", ""})
    void aTimeBeforeTheStartOrOffTheClockOrADateWithNoStartDateIsRefused(String typed) {
        assertThat(calendar(72, 6, null).seconds(typed)).isEmpty();
    }
}
