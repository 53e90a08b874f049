package org.pifactor.pack;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pifactor.design.InputException;
import org.pifactor.pack.FileContents.Thing;
import org.pifactor.text.Names;
import org.pifactor.text.Node;

/** Lays packs over one another: each withdraws, then replaces and adds, by name. */
final class Overlay {
    /** Named things of one kind, each with the file that holds it. */
    static final class Shelf<T> {
        private record Entry<T>(T thing, String file, String place) {}

        private final String kind;
        private final FileContents contents;
        private final Map<String, Entry<T>> entries = new LinkedHashMap<>();

        Shelf(String kind, FileContents contents) {
            this.kind = kind;
            this.contents = contents;
        }

        private void add(String name, T thing, String file, String place, String howToReplace) {
            Entry<T> taken = entries.putIfAbsent(name, new Entry<>(thing, file, place));
            if (taken != null) {
                throw new InputException(place + ": the " + kind + " " + Names.quote(name) + " exists already, at "
                        + taken.place() + "; rename this one, or add " + howToReplace);
            }
            contents.add(new Thing(kind, name, file));
        }

        private void put(Node node, T thing) {
            String name = node.get("name").text();
            if (node.flag("replaces")) {
                existing(name, node.place(), "replace");
                entries.put(name, new Entry<>(thing, node.file(), node.place()));
                contents.add(new Thing(kind, name, node.file()));
            } else {
                add(name, thing, node.file(), node.place(), "\"replaces\": true");
            }
        }

        private Entry<T> existing(String name, String place, String verb) {
            Entry<T> entry = entries.get(name);
            if (entry == null) {
                throw new InputException(place + ": there is no " + kind + " " + Names.quote(name) + " to " + verb
                        + "; " + Names.suggest(name, entries.keySet(), "copy its name from the pack beneath"));
            }
            return entry;
        }

        private void remove(String name, String place, String verb) {
            existing(name, place, verb);
            entries.remove(name);
        }

        private void withdraw(Node glob) {
            entries.keySet().removeAll(Glob.matching(glob, entries.keySet(), kind));
        }

        private void removeAll(Set<Thing> things) {
            entries.entrySet()
                    .removeIf(entry -> things.contains(
                            new Thing(kind, entry.getKey(), entry.getValue().file())));
        }

        /** The names are interned, as those in compiled rules are, so that they compare at once. */
        Map<String, T> things() {
            Map<String, T> things = new LinkedHashMap<>();
            entries.forEach((name, entry) -> things.put(name.intern(), entry.thing()));
            return things;
        }
    }

    final FileContents contents = new FileContents();
    final Shelf<RuleText> rules = new Shelf<>("rule", contents);
    final Shelf<TableData> tables = new Shelf<>("table", contents);
    final Shelf<Formula> formulas = new Shelf<>(FileContents.FORMULA, contents);
    final Shelf<Model> models = new Shelf<>("model", contents);
    final Shelf<Node> types = new Shelf<>("type", contents);
    final Map<String, Model> withdrawnModels = new LinkedHashMap<>();
    final List<Node> inputs = new ArrayList<>();
    final List<RuleFile> ruleFiles = new ArrayList<>();
    final Map<String, String> successors = new LinkedHashMap<>();

    void add(Pack pack) {
        List<Node> data = pack.files().stream()
                .filter(file -> PackFile.isData(file.name()))
                .map(Overlay::data)
                .toList();
        pack.manifest().find("withdraw").ifPresent(node -> withdraw(node, pack));
        data.forEach(file -> file.find("withdraw").ifPresent(node -> withdraw(node, pack)));
        contents.add(pack);
        for (Node file : data) {
            file.items("types").forEach(type -> types.put(type.only("name", "family", "title", "replaces"), type));
            inputs.addAll(file.items("inputs"));
            file.items("inputs").forEach(input -> thingsOf(input).forEach(contents::add));
            file.items("models").forEach(model -> models.put(model, Model.read(model)));
            file.items("formulas").forEach(formula -> formulas.put(formula, new Formula(formula, pack.builtIn())));
            file.items("tables").forEach(table -> tables.put(table, checked(TableReader.table(table), pack)));
        }
        data.forEach(file -> file.items("amendments").forEach(amendment -> amend(amendment, pack)));
        pack.ruleFiles().forEach(this::addRules);
    }

    static Node data(PackFile file) {
        return file.json().only("$schema", "types", "inputs", "models", "formulas", "tables", "amendments", "withdraw");
    }

    /** A user's table is read at once, so that a slip in it shows whichever parts are predicted. */
    private static TableData checked(TableData table, Pack pack) {
        if (!pack.builtIn()) {
            table.rows();
        }
        return table;
    }

    private void amend(Node amendment, Pack pack) {
        String name = amendment.get("table").text();
        Shelf.Entry<TableData> old = tables.existing(name, amendment.place(), "amend");
        tables.entries.put(
                name,
                new Shelf.Entry<>(
                        checked(Amendment.applied(old.thing(), amendment, inputs), pack), old.file(), old.place()));
    }

    private void addRules(RuleFile file) {
        ruleFiles.add(file);
        for (RuleText text : file.rules()) {
            String name = text.rule().name();
            String place = text.rule().file() + ", line " + text.rule().line();
            for (String old : text.replaces()) {
                rules.remove(old, place, "replace");
                successors.put(old, name);
            }
            rules.add(name, text, text.rule().file(), place, "@replaces(\"" + name + "\")");
        }
    }

    private void withdraw(Node node, Pack pack) {
        node.only("files", "stages", "keep", "rules", "tables", "formulas", "models");
        Map<String, Model> before = models.things();
        node.items("rules").forEach(rules::withdraw);
        node.items("tables").forEach(tables::withdraw);
        node.items("formulas").forEach(formulas::withdraw);
        node.items("models").forEach(models::withdraw);
        Set<Thing> going = new HashSet<>();
        node.items("files").forEach(glob -> going.addAll(contents.matching(glob, pack)));
        for (Node written : node.items("stages")) {
            Stage stage = Keywords.parse(Stage.class, "stage", written.text(), written.place());
            ruleFiles.stream()
                    .filter(file -> file.stages().contains(stage))
                    .flatMap(file -> file.rules().stream())
                    .map(RuleText::rule)
                    .forEach(rule -> going.add(new Thing(rules.kind, rule.name(), rule.file())));
        }
        node.items("keep").forEach(glob -> going.removeAll(contents.matching(glob, pack)));
        if (!going.isEmpty()) {
            List.of(rules, tables, formulas, models, types).forEach(shelf -> shelf.removeAll(going));
            inputs.removeIf(input -> thingsOf(input).stream().anyMatch(going::contains));
        }
        before.keySet().removeAll(models.entries.keySet());
        withdrawnModels.putAll(before);
    }

    private static List<Thing> thingsOf(Node input) {
        return input.get("for").texts().stream()
                .map(owner -> new Thing("input", owner + "." + input.get("name").text(), input.file()))
                .toList();
    }
}
