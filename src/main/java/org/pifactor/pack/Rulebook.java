package org.pifactor.pack;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifactor.design.InputException;
import org.pifactor.result.PackInfo;
import org.pifactor.result.Rule;
import org.pifactor.text.Hashes;
import org.pifactor.text.Names;

/** The rules, tables, models and types that a stack of packs leaves in force. Immutable. */
public final class Rulebook {
    private final List<Pack> packs;
    private final List<PackInfo> infos;
    private final String fingerprint;
    private final List<RuleFile> ruleFiles;
    private final Map<String, RuleText> rules;
    private final Map<String, TableData> tablesByName;
    private final Map<String, TableData> tables;
    private final Map<String, Formula> formulas;
    private final Map<String, Model> models;
    private final Map<String, Model> inForce;
    private final TypeCatalogue types;
    private final RuleExceptions exceptions;

    /** The packs from the base up, as {@link PackStack} gives them. */
    public Rulebook(List<Pack> packs) {
        Overlay overlay = new Overlay();
        packs.forEach(overlay::add);
        this.packs = List.copyOf(packs);
        infos = packs.stream().map(Pack::info).toList();
        fingerprint = fingerprint(infos.stream().map(PackInfo::fingerprint).toList());
        ruleFiles = List.copyOf(overlay.ruleFiles);
        rules = Collections.unmodifiableMap(overlay.rules.things());
        tablesByName = overlay.tables.things();
        tables = Collections.unmodifiableMap(tablesByName);
        formulas = Collections.unmodifiableMap(overlay.formulas.things());
        inForce = Collections.unmodifiableMap(overlay.models.things());
        Map<String, Model> named = new LinkedHashMap<>(overlay.withdrawnModels);
        named.putAll(inForce);
        models = Collections.unmodifiableMap(named);
        types = new TypeCatalogue(overlay.types.things().values(), overlay.inputs);
        Set<String> everNamed = new HashSet<>();
        ruleFiles.forEach(
                file -> file.rules().forEach(rule -> everNamed.add(rule.rule().name())));
        exceptions = new RuleExceptions(rules, everNamed, overlay.successors);
    }

    public List<Pack> packs() {
        return packs;
    }

    public List<PackInfo> packInfos() {
        return infos;
    }

    /** The name of the topmost pack that is an edition. */
    public String edition() {
        return packs.stream()
                .filter(Pack::isEdition)
                .reduce((lower, upper) -> upper)
                .orElseThrow()
                .name();
    }

    public String fingerprint() {
        return fingerprint;
    }

    /** The fingerprint of a stack of packs, from theirs. */
    public static String fingerprint(List<String> ofPacks) {
        return "sha256:" + Hashes.hex(String.join("\n", ofPacks));
    }

    /** The files of a stage that still have a rule in force. */
    public List<RuleFile> ruleFiles(Stage stage) {
        return ruleFiles.stream()
                .filter(file ->
                        file.stages().contains(stage) && file.rules().stream().anyMatch(this::inForce))
                .toList();
    }

    /** The rules in force in a stage. */
    public List<RuleText> rules(Stage stage) {
        return rules.values().stream()
                .filter(rule -> rule.stages().contains(stage))
                .toList();
    }

    public RuleExceptions exceptions() {
        return exceptions;
    }

    /** The packs that are not built in. */
    public List<Pack> usersPacks() {
        return packs.stream().filter(pack -> !pack.builtIn()).toList();
    }

    /** The files that the build did not compile. */
    public List<RuleFile> uncompiledFiles() {
        return ruleFiles.stream().filter(file -> !file.isBuilt()).toList();
    }

    /** The stages of the rule's file, as its agenda-group line would name them. */
    public String stagesOf(Rule rule) {
        return ruleFiles.stream()
                .filter(file -> file.file().path().equals(rule.file()))
                .flatMap(file -> file.stages().stream())
                .map(Stage::toString)
                .collect(Collectors.joining(", "));
    }

    /** False for a rule that an overlay replaced or withdrew. */
    public boolean inForce(RuleText rule) {
        RuleText standing = rules.get(rule.rule().name());
        return standing != null
                && standing.rule().file().equals(rule.rule().file())
                && standing.rule().line() == rule.rule().line();
    }

    /** The rules in force, by name. */
    public Map<String, RuleText> rules() {
        return rules;
    }

    public Map<String, TableData> tables() {
        return tables;
    }

    /** Throws an {@link InputException} if there is none of that name. */
    public TableData table(String name) {
        TableData table = tablesByName.get(name);
        if (table == null) {
            throw new InputException(
                    "there is no table " + Names.quote(name) + "; " + Names.suggest(name, tables.keySet()));
        }
        return table;
    }

    public Map<String, Formula> formulas() {
        return formulas;
    }

    /** Throws an {@link InputException} if there is none of that name. */
    public Formula formula(String name) {
        Formula formula = formulas.get(name);
        if (formula == null) {
            throw new InputException(
                    "there is no formula " + Names.quote(name) + "; " + Names.suggest(name, formulas.keySet()));
        }
        return formula;
    }

    /** Those that the rule's text names. */
    public List<Formula> formulasOf(Rule rule) {
        return FormulaCall.in(rule.text()).stream()
                .map(FormulaCall::name)
                .distinct()
                .filter(formulas::containsKey)
                .map(this::formula)
                .toList();
    }

    public Map<String, Model> modelsInForce() {
        return inForce;
    }

    /** With the withdrawn ones, which describe rules may still use to label a part, but which give no rate. */
    public Map<String, Model> models() {
        return models;
    }

    public TypeCatalogue types() {
        return types;
    }
}
