package org.afscn.plugin.declared.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afscn.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Turns a file's text into the parser's nodes. */
final class YamlNodes {
    private YamlNodes() {}

    /** Returns the file's one document. Empty ones, as after a closing {@code ---}, do not count. */
    static Node root(String file, String text) {
        List<Node> documents = new ArrayList<>();
        try {
            new Compose(LoadSettings.builder().build())
                    .composeAllFromString(text)
                    .forEach(documents::add);
        } catch (MarkedYamlEngineException e) {
            throw InputException.at(
                    file, lineOf(e.getProblemMark()), "this is not valid YAML: " + e.getProblem() + ".");
        } catch (YamlEngineException e) {
            throw InputException.in(file, "this is not valid YAML: " + e.getMessage());
        } catch (StackOverflowError e) {
            throw InputException.in(file, "this YAML is nested too deeply.");
        }
        documents.removeIf(
                node -> node instanceof ScalarNode scalar && scalar.getValue().isEmpty());
        if (documents.isEmpty()) {
            throw InputException.at(file, 1, "the file is empty.");
        }
        if (documents.size() > 1) {
            throw InputException.at(
                    file,
                    lineOf(documents.get(1).getStartMark()),
                    "a second YAML document starts here. Remove the '---' above, or give it a file of its own.");
        }
        return documents.get(0);
    }

    static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }
}
