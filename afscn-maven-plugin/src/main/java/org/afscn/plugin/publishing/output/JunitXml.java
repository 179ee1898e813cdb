package org.afscn.plugin.publishing.output;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.afscn.plugin.judging.check.Cell;
import org.afscn.plugin.judging.check.Check;
import org.afscn.plugin.judging.suite.Findings;
import org.afscn.plugin.judging.suite.StudyResult;

/** The findings as a JUnit report: a suite for the gate and one for each table, with a case for each check or cell. */
final class JunitXml {
    private static final String FAILURE = "failure";
    private static final String SKIPPED = "skipped";
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

    /** Readers such as Surefire's require a time. A real one would make equal findings give other bytes. */
    private static final String NO_TIME = "0";

    /** A case whose {@code mark} is the name of its child element, or empty if it passed. */
    private record Case(String name, String mark, String message) {}

    private final XMLStreamWriter xml;

    private JunitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String of(Findings findings) {
        StringWriter text = new StringWriter();
        try {
            new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(findings);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Writing to a string cannot fail", e);
        }
        return text + "\n";
    }

    private void write(Findings findings) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("testsuites", "name", "afscn");
        suite(
                "gate",
                findings.checks().stream()
                        .map(check -> new Case(
                                check.name(), check.status() == Check.Status.FAILED ? FAILURE : "", check.message()))
                        .toList());
        for (StudyResult result : findings.studies()) {
            suite(
                    result.study().name(),
                    result.cells().stream().map(JunitXml::caseOf).toList());
        }
        xml.writeEndDocument();
        xml.close();
    }

    private static Case caseOf(Cell cell) {
        String mark = switch (cell.verdict()) {
            case REPRODUCED, DEVIATION -> "";
            case FAILED -> FAILURE;
            case NO_DATA, NOT_RUN -> SKIPPED;
        };
        return new Case(cell.name(), mark, cell.reason());
    }

    private void suite(String name, List<Case> cases) throws XMLStreamException {
        if (cases.isEmpty()) {
            return;
        }
        open(
                "testsuite",
                "name",
                "afscn." + name,
                "tests",
                "" + cases.size(),
                "failures",
                count(cases, FAILURE),
                "errors",
                "0",
                "skipped",
                count(cases, SKIPPED),
                "time",
                NO_TIME);
        for (Case one : cases) {
            open("testcase", "classname", "afscn." + name, "name", one.name, "time", NO_TIME);
            if (one.mark.equals(FAILURE)) {
                // Surefire counts a failure only if it has a type, and GitLab shows only its body.
                open(FAILURE, "message", one.message, "type", "violation");
                xml.writeCharacters(legal(one.message));
                xml.writeEndElement();
            } else if (one.mark.equals(SKIPPED)) {
                open(SKIPPED, "message", one.message);
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String count(List<Case> cases, String mark) {
        return Long.toString(cases.stream().filter(one -> one.mark.equals(mark)).count());
    }

    private void open(String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], legal(attributes[i + 1]));
        }
    }

    private static String legal(String text) {
        return NOT_IN_XML.matcher(text).replaceAll(" ");
    }
}
