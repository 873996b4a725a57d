package dev.valise.format.markdown;

import dev.valise.Answer;
import dev.valise.Client;
import dev.valise.TestService;
import dev.valise.archive.TestArchive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** A project in the running service, as its API shows it. */
record Imported(Client client, Answer answer) {

    private static final Pattern ADDRESS = Pattern.compile("(?:href|src)=\"/projects/[^/]+/\\w+/([^\"#/]+)[^\"]*\"");

    static Imported of(VaultFixture vault) {
        return of(vault.zip());
    }

    static Imported of(byte[] archive) {
        Client client = TestService.shared().client();
        return new Imported(client, client.importArchive(archive).expect(201));
    }

    String id() {
        return answer.id();
    }

    /** The titles in tree order, each after a dash for every level that it is down. */
    List<String> tree() {
        var indents = new HashMap<String, String>();
        var lines = new ArrayList<String>();
        for (JsonNode element : client.elements(id())) {
            String indent = indents.getOrDefault(element.path("parentId").stringValue(""), "");
            indents.put(element.get("id").asString(), indent + "-");
            lines.add(indent + element.get("title").asString());
        }
        return lines;
    }

    String html(String title) {
        return client.element(id(), title).get("html").asString();
    }

    List<String> tags(String title) {
        return tags(client.element(id(), title));
    }

    /** The title or file name of everything in the project that an element links to or shows, in order. */
    List<String> targets(String title) {
        return targets(client.element(id(), title), names());
    }

    /** Every element with its tags and with what it links to. */
    List<Shown> elements() {
        Map<String, String> names = names();
        return client.elements(id()).stream()
                .map(listed -> client.get("/projects/" + id() + "/elements/"
                                + listed.get("id").asString())
                        .json())
                .map(element -> new Shown(element.get("title").asString(), tags(element), targets(element, names)))
                .toList();
    }

    List<JsonNode> assets() {
        return client.all("/projects/" + id() + "/assets");
    }

    TestArchive export() {
        return client.export(id()).archive();
    }

    List<String> report(String format) {
        return client.report(id(), "format=" + format).expect(200).findings();
    }

    private Map<String, String> names() {
        var names = new HashMap<String, String>();
        client.elements(id())
                .forEach(element -> names.put(
                        element.get("id").asString(), element.get("title").asString()));
        assets().forEach(asset ->
                names.put(asset.get("id").asString(), asset.get("filename").asString()));
        return names;
    }

    private static List<String> tags(JsonNode element) {
        return element.get("tags")
                .valueStream()
                .map(tag -> tag.get("name").asString()
                        + tag.path("value")
                                .stringValueOpt()
                                .filter(value -> !value.isEmpty())
                                .map(value -> "=" + value)
                                .orElse(""))
                .toList();
    }

    private static List<String> targets(JsonNode element, Map<String, String> names) {
        return ADDRESS.matcher(element.get("html").asString())
                .results()
                .map(address -> names.get(address.group(1)))
                .toList();
    }

    record Shown(String title, List<String> tags, List<String> targets) {}
}
