package org.afscn.plugin.publishing.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.afscn.plugin.declared.source.Source;
import org.afscn.plugin.publishing.site.render.Addresses;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The Markdown pages about the method, as parts of one page. */
public record MethodPage(List<Part> parts) {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final int DEEPEST_HEADING = 6;

    /**
     * One file.
     *
     * @param html its content, in which any HTML of the file's own is escaped
     */
    public record Part(String anchor, String title, String html) {}

    private record Document(Source source, Node root) {
        String anchor() {
            return "page-" + Addresses.slug(source.name());
        }
    }

    static MethodPage of(List<Source> sources) {
        Parser parser = Parser.builder().extensions(EXTENSIONS).build();
        List<Document> documents = sources.stream()
                .map(source -> new Document(source, parser.parse(source.text())))
                .toList();
        Map<Node, String> ids = new HashMap<>();
        Map<String, String> targets = new HashMap<>();
        documents.forEach(document -> index(document, ids, targets));
        HtmlRenderer renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) ->
                        Optional.ofNullable(ids.get(node)).ifPresent(id -> attributes.put("id", id)))
                .build();
        List<Part> parts = new ArrayList<>();
        for (Document document : documents) {
            document.root().accept(new Relinker(document.source().name() + ".md", targets));
            String title = document.root().getFirstChild() instanceof Heading first
                    ? text(first)
                    : document.source().name();
            parts.add(new Part(document.anchor(), title, renderer.render(document.root())));
        }
        return new MethodPage(parts);
    }

    /** Gives each heading an id, and notes it under the address that it has on GitHub. */
    private static void index(Document document, Map<Node, String> ids, Map<String, String> targets) {
        String file = document.source().name() + ".md";
        targets.put(file, document.anchor());
        document.root().accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                String fragment = text(heading)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-');
                String id = "section-" + (ids.size() + 1);
                ids.put(heading, id);
                targets.putIfAbsent(file + "#" + fragment, id);
                heading.setLevel(Math.min(DEEPEST_HEADING, heading.getLevel() + 1));
            }
        });
    }

    private static String text(Node node) {
        return TextContentRenderer.builder().build().render(node).strip();
    }

    /** Keeps the links that lead to somewhere on this page. Other links, and images, become their text. */
    private static final class Relinker extends AbstractVisitor {
        private final String file;
        private final Map<String, String> targets;

        Relinker(String file, Map<String, String> targets) {
            this.file = file;
            this.targets = targets;
        }

        @Override
        public void visit(Link link) {
            visitChildren(link);
            String address = link.getDestination();
            String target = targets.get(address.startsWith("#") ? file + address : address.replaceFirst("^\\./", ""));
            if (target != null) {
                link.setDestination("#" + target);
                return;
            }
            if (address.matches("https?://.*")
                    && !(link.getFirstChild() instanceof Text text
                            && text.getLiteral().equals(address))) {
                link.appendChild(new Text(" (" + address + ")"));
            }
            unwrap(link);
        }

        @Override
        public void visit(Image image) {
            visitChildren(image);
            unwrap(image);
        }

        private static void unwrap(Node node) {
            while (node.getFirstChild() != null) {
                node.insertBefore(node.getFirstChild());
            }
            node.unlink();
        }
    }
}
