package org.afscn.plugin.declared.reference;

import java.util.List;
import org.afscn.plugin.declared.source.Source;
import org.afscn.plugin.declared.source.Yaml;
import org.afscn.plugin.declared.study.Study;

/**
 * What others have published on a study's days. Texts that are not given are empty.
 *
 * @param source whose the data and the figures are
 * @param ours the rules that our own schedules are held to
 */
public record Peers(String source, String ours, List<Peer> all) {
    public static final Peers NONE = new Peers("", "", List.of());

    public static Peers read(Source file, Study study) {
        Yaml yaml = file.yaml().allow("version", "source", "ours", "peers");
        return new Peers(
                yaml.text("source", ""),
                yaml.text("ours", ""),
                yaml.get("peers").list().stream()
                        .map(peer -> Peer.read(peer, study))
                        .toList());
    }
}
