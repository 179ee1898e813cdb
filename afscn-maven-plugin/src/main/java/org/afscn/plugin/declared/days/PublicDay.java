package org.afscn.plugin.declared.days;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One of the paper's seven public days: a pair of AFIT files. They carry no licence, so only their sums are here. */
public record PublicDay(String name, PublicFile low, PublicFile high) {
    /** A1 to A7, which are 12 to 18 October 1992. */
    public static final List<PublicDay> ALL = List.of(
            day(
                    "A1",
                    12,
                    "00f328eb6b21828247ab156d35b9530ec3142b7ed29bac09b7cf6a5414d41cd7",
                    "a33bdfb1ebe56addc3a88a298cfe51f63a1da3bc40022f7601ffeb8ec638dabe"),
            day(
                    "A2",
                    13,
                    "e74957bddf36ae745872758249ef0f15e11331ae32da3c9d3c296fd1c7c652bb",
                    "f77a137dc17a33841d7eed7b280444ee2882433b21c68b85314e16c12c0c88f5"),
            day(
                    "A3",
                    14,
                    "a601081e87c12e271909c61f6fa1a6d508b62ca4655dd6f095879f0df982aeb3",
                    "0fbeed30ed34584bc0a4bf68c85920177461156639c5161a9f6110c585531caf"),
            day(
                    "A4",
                    15,
                    "8df77d9fc605e151b4ba61f15cd857446ef0031bf09362d3a9c5c2c2433c994f",
                    "7f120763849b017b134ff2a6b267fc94e5661b9b37f9e27fdbbd535ee269596f"),
            day(
                    "A5",
                    16,
                    "e0203c70d93f6d4f72b39b64a1e0d3dadadbee1a6284116d5948e97b77160d69",
                    "95fc3309052fe4719e326c84808dde8c3a4c5be08bb2f6be306db28bbc6724ef"),
            day(
                    "A6",
                    17,
                    "cd003cfb4bc21372a0d73d4d6bb5e8d5e3a7f9bdf9cd1ec42669989362d5d5c9",
                    "27c429c7fbd2f464d81078d9b4dbc5d380d26ee51cc3762a02fcc58cec4d6b2c"),
            day(
                    "A7",
                    18,
                    "9667cc6d57f67fbfbba685492430ae4ad7550d1a1633bbb3af44b13b63fbac68",
                    "eb62d4adee19578f9a6d4cbd01411979d2d2886c2ed3ad1716de213cabeaabc3"));

    private static PublicDay day(String name, int date, String lowSum, String highSum) {
        return new PublicDay(
                name,
                new PublicFile("reqlf" + date + ".dat", lowSum),
                new PublicFile("requp" + date + ".dat", highSum));
    }

    /** Returns the days of which the folders lack a file. */
    public static List<PublicDay> missingFrom(List<Path> folders) {
        return new AfitFinder(folders, ALL).missing();
    }

    /** Returns both files of each day. */
    public static List<PublicFile> files(List<PublicDay> days) {
        return days.stream().flatMap(day -> Stream.of(day.low(), day.high())).toList();
    }
}
